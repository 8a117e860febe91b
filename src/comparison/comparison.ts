import type { BoundedAlignment } from '../lcs/alignment';
import type { TextFile } from '../text/textFile';
import { hunksOf, type Hunks } from './hunks';
import type { Score } from './similarity';

/** What every export is made from. */
export interface Comparison {
  readonly milliseconds?: { readonly reading: number; readonly aligning: number };
  readonly a: TextFile;
  readonly b: TextFile;
  readonly score: Score;
  readonly hunks: Hunks;
}

export function comparisonOf({ a, b }: Pick<Comparison, 'a' | 'b'>, alignment: BoundedAlignment): Comparison {
  const { matched, upperBound } = alignment;
  const score = { linesA: a.lineCount, linesB: b.lineCount, matched, upperBound };
  return { a, b, score, hunks: hunksOf(alignment, a.lineCount, b.lineCount) };
}
