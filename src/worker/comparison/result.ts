import { NO_WORDS } from '../../comparison/rows/counterparts';
import { hunkCount } from '../../comparison/changes/hunks';
import { moveHolding, type MoveInBlock } from '../../comparison/moves/moves';
import { PairedHunks } from '../../comparison/rows/pairedHunks';
import { SideBySideLayout } from '../../comparison/rows/rows';
import type { LineRef } from '../../text/sides';
import type { MaskedPair } from '../../comparison/readPair';
import type { LineReader } from '../../comparison/rows/lineReader';
import type { Analysis } from '../aligner/analysis';
import type { Summary } from './protocol';
import { notesOnChanges } from '../../comparison/changes/notes';
import { unlessUnreadable } from '../../support/inputError';

/** The state from which requests are answered. A better alignment replaces it as a whole. */
export interface Result extends Analysis {
  readonly pair: MaskedPair;
  readonly reader: LineReader;
  readonly pairing: PairedHunks;
  readonly layout: SideBySideLayout;
  readonly summary: Summary;
}

/** Keeps the revision, and so the rows, if only the bound has changed. */
export function nextResult(
  previous: Result | undefined,
  reader: LineReader,
  analysis: Analysis,
  firstRevision = 1,
): Result {
  const { alignment } = analysis;
  const { matched, upperBound, isCutShort, lacksGuarantee } = alignment;
  const isExplained = analysis.explanation !== undefined;
  if (
    previous?.reader === reader &&
    previous.summary.matched === matched &&
    previous.summary.isCutShort === isCutShort &&
    isExplained === (previous.explanation !== undefined)
  )
    return { ...previous, alignment, summary: { ...previous.summary, upperBound, lacksGuarantee } };

  const { pair } = reader;
  const { explanation } = analysis;
  const notes = unlessUnreadable(() => notesOnChanges(pair, analysis.hunks, { isCutShort })) ?? [];
  const summary: Summary = {
    linesA: pair.a.counted.count,
    linesB: pair.b.counted.count,
    matched,
    upperBound,
    isCutShort,
    lacksGuarantee,
    revision: previous ? previous.summary.revision + 1 : firstRevision,
    changeCount: hunkCount(analysis.hunks),
    ignoredLines: { a: pair.a.counted.ignoredCount, b: pair.b.counted.ignoredCount },
    unreached: pair.a.lineCount - (pair.firstUnreached ?? pair.a.lineCount),
    divergence: explanation?.divergence?.hunk,
    divergenceLine: explanation?.divergence?.shown,
    headline: analysis.headline,
    notes: [...notes, ...(explanation?.limits ?? [])],
  };
  return laidOut({ ...analysis, pair, reader, summary });
}

export function moveOf(
  { pair, moves }: Pick<Result, 'pair' | 'moves'>,
  { side, line }: LineRef,
): MoveInBlock | undefined {
  return moveHolding(moves, { side, line: pair[side].counted.indexOf(line) });
}

/** Side by side, with the same rows for each hunk as the result's own layout. It reads no line. */
export function unpairedLayout(result: Result): SideBySideLayout {
  return new SideBySideLayout(result, result.pair.a.lineCount, undefined, result.rowStarts);
}

function laidOut(parts: Omit<Result, 'pairing' | 'layout'>): Result {
  const { pair, reader, hunks } = parts;
  const pairing = new PairedHunks(hunks, (line) =>
    reader.isIgnored(line) || moveOf(parts, line) ? NO_WORDS : reader.vocabulary(line),
  );
  return { ...parts, pairing, layout: new SideBySideLayout(parts, pair.a.lineCount, pairing, parts.rowStarts) };
}
