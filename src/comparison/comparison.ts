import type { BoundedAlignment } from '../lcs/alignment';
import type { TextPair } from '../text/readPair';
import { changesOf, type Changes } from './hunks';
import type { Score } from './similarity';

/** What every export is made from. */
export interface Comparison extends Changes, Pick<TextPair, 'a' | 'b' | 'notes'> {
  readonly milliseconds?: { readonly reading: number; readonly aligning: number };
  /** Leaves out ignored lines. */
  readonly score: Score;
}

/** `alignment` is one of `pair.problem`. */
export function comparisonOf(pair: TextPair, alignment: BoundedAlignment): Comparison {
  const { a, b, notes } = pair;
  const { matched, upperBound } = alignment;
  const score = { linesA: a.counted.count, linesB: b.counted.count, matched, upperBound };
  return { a, b, notes, score, ...changesOf(alignment, a.counted, b.counted) };
}
