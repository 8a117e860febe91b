import { hunkCount, hunksOf, type Hunks } from '../comparison/hunks';
import { SideBySideLayout, type RowLayout } from '../comparison/rows';
import type { BoundedAlignment } from '../lcs/alignment';
import type { TextPair } from '../text/readPair';
import type { Summary } from './protocol';

/** All that requests are answered from. A better alignment replaces it whole. */
export interface Result {
  readonly pair: TextPair;
  readonly hunks: Hunks;
  readonly layout: RowLayout;
  readonly summary: Summary;
}

/** An alignment that is no longer than the last one only tightens the bound, and the rows stay as they are. */
export function nextResult(previous: Result | undefined, pair: TextPair, alignment: BoundedAlignment): Result {
  const { matched, upperBound } = alignment;
  if (previous?.summary.matched === matched) return { ...previous, summary: { ...previous.summary, upperBound } };

  const [linesA, linesB] = [pair.a.lineCount, pair.b.lineCount];
  const hunks = hunksOf(alignment, linesA, linesB);
  const revision = (previous?.summary.revision ?? 0) + 1;
  const summary = { revision, linesA, linesB, matched, upperBound, changeCount: hunkCount(hunks) };
  return { pair, hunks, layout: new SideBySideLayout(hunks, linesA), summary };
}
