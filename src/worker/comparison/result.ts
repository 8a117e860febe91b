import { vocabularyOf } from '../../comparison/rows/counterparts';
import { hunkCount } from '../../comparison/changes/hunks';
import { MoveIndex, type Move } from '../../comparison/changes/moves';
import { PairedHunks } from '../../comparison/rows/pairedHunks';
import { SideBySideLayout } from '../../comparison/rows/rows';
import type { LineRef } from '../../text/sides';
import type { TextPair } from '../../comparison/readPair';
import type { LineReader } from './lineReader';
import type { Outline } from '../aligner/outline';
import type { Summary } from './protocol';

/** All that requests are answered from. A better alignment replaces it whole. */
export interface Result extends Outline {
  readonly pair: TextPair;
  readonly reader: LineReader;
  readonly moves: MoveIndex;
  readonly pairing: PairedHunks;
  readonly layout: SideBySideLayout;
  readonly summary: Summary;
}

const NO_WORDS = vocabularyOf([]);

/** An alignment that is no longer than the last one only tightens the bound, and the rows stay as they are. */
export function nextResult(previous: Result | undefined, reader: LineReader, outline: Outline): Result {
  const { alignment } = outline;
  const { matched, upperBound } = alignment;
  if (previous?.summary.matched === matched)
    return { ...previous, alignment, summary: { ...previous.summary, upperBound } };

  const { pair } = reader;
  const summary: Summary = {
    linesA: pair.a.counted.count,
    linesB: pair.b.counted.count,
    matched,
    upperBound,
    revision: (previous?.summary.revision ?? 0) + 1,
    changeCount: hunkCount(outline.hunks),
    ignoredLines: { a: pair.a.counted.ignoredCount, b: pair.b.counted.ignoredCount },
    divergence: outline.divergence,
  };
  // The moves of the last alignment stand in until those of this one are known.
  return laidOut({ ...outline, pair, reader, summary, moves: previous?.moves ?? new MoveIndex([]) });
}

export function withMoves(result: Result, moves: readonly Move[]): Result {
  if (moves.length === 0 && result.moves.isEmpty) return result;
  const summary = { ...result.summary, revision: result.summary.revision + 1 };
  return laidOut({ ...result, summary, moves: new MoveIndex(moves) });
}

export function moveOf({ pair, moves }: Pick<Result, 'pair' | 'moves'>, { side, line }: LineRef): Move | undefined {
  return moves.moveAt({ side, line: pair[side].counted.indexOf(line) });
}

function laidOut(parts: Omit<Result, 'pairing' | 'layout'>): Result {
  const { pair, reader, hunks } = parts;
  const pairing = new PairedHunks(hunks, (line) =>
    reader.isIgnored(line) || moveOf(parts, line) ? NO_WORDS : reader.vocabulary(line),
  );
  return { ...parts, pairing, layout: new SideBySideLayout(parts, pair.a.lineCount, pairing, parts.rowStarts) };
}
