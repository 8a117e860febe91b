import { vocabularyOf } from '../../comparison/rows/counterparts';
import { hunkCount } from '../../comparison/changes/hunks';
import { moveHolding, type MoveInBlock } from '../../comparison/moves/moves';
import { PairedHunks } from '../../comparison/rows/pairedHunks';
import { SideBySideLayout } from '../../comparison/rows/rows';
import type { LineRef } from '../../text/sides';
import type { MaskedPair } from '../../comparison/readPair';
import type { LineReader } from './lineReader';
import type { Outline } from '../aligner/outline';
import type { Summary } from './protocol';

/** All that requests are answered from. A better alignment replaces it whole. */
export interface Result extends Outline {
  readonly pair: MaskedPair;
  readonly reader: LineReader;
  readonly pairing: PairedHunks;
  readonly layout: SideBySideLayout;
  readonly summary: Summary;
}

const NO_WORDS = vocabularyOf([]);

/** An alignment that is no longer than the last one only tightens the bound, unless it can now tell a divergence. */
export function nextResult(previous: Result | undefined, reader: LineReader, outline: Outline): Result {
  const { alignment } = outline;
  const { matched, upperBound, isCutShort, lacksGuarantee } = alignment;
  if (previous?.summary.matched === matched && previous.summary.isCutShort === isCutShort)
    return { ...previous, alignment, summary: { ...previous.summary, upperBound, lacksGuarantee } };

  const { pair } = reader;
  const summary: Summary = {
    linesA: pair.a.counted.count,
    linesB: pair.b.counted.count,
    matched,
    upperBound,
    isCutShort,
    lacksGuarantee,
    revision: (previous?.summary.revision ?? 0) + 1,
    changeCount: hunkCount(outline.hunks),
    ignoredLines: { a: pair.a.counted.ignoredCount, b: pair.b.counted.ignoredCount },
    divergence: outline.divergence,
    failureLine: outline.failureLine,
  };
  return laidOut({ ...outline, pair, reader, summary });
}

export function moveOf(
  { pair, moves }: Pick<Result, 'pair' | 'moves'>,
  { side, line }: LineRef,
): MoveInBlock | undefined {
  return moveHolding(moves, { side, line: pair[side].counted.indexOf(line) });
}

function laidOut(parts: Omit<Result, 'pairing' | 'layout'>): Result {
  const { pair, reader, hunks } = parts;
  const pairing = new PairedHunks(hunks, (line) =>
    reader.isIgnored(line) || moveOf(parts, line) ? NO_WORDS : reader.vocabulary(line),
  );
  return { ...parts, pairing, layout: new SideBySideLayout(parts, pair.a.lineCount, pairing, parts.rowStarts) };
}
