// The pairs of lines whose values can be compared: matched lines, and changed lines that stand opposite a line with the
// same template in their hunk.
import { forEachRange, RANGE_SIZE, type Alignment, type Problem } from '../../lcs/alignment';
import { significantMatches } from '../../lcs/chance';

export type Pairing = 'matched' | 'byChance' | 'changed';

/** Takes consecutive pairs, as indexes of counted lines. */
export type PairVisitor = (aStart: number, bStart: number, length: number, pairing: Pairing) => void;

/** Gives a walk over the pairs in the order of their lines. Without `templates`, changed lines make no pairs. */
export function linePairsOf(
  problem: Problem,
  alignment: Alignment,
  templates?: Int32Array,
): (visit: PairVisitor) => void {
  const evident = significantMatches(problem, alignment).ranges;
  const { a, b } = problem;
  return (visit) => {
    let [aEnd, bEnd, next] = [0, 0, 0];
    let wasEvident = true;
    const visitHunk = (aLimit: number, bLimit: number): void => {
      if (!templates) return;
      const shorter = Math.min(aLimit - aEnd, bLimit - bEnd);
      const isEven = aLimit - aEnd === bLimit - bEnd;
      // If one side has more lines, pair only those that line up from the hunk's start or from its end.
      let head = 0;
      for (; head < shorter; head++) {
        if (templates[a[aEnd + head]] === templates[b[bEnd + head]]) visit(aEnd + head, bEnd + head, 1, 'changed');
        else if (!isEven) break;
      }
      let tail = 0;
      while (head + tail < shorter && templates[a[aLimit - tail - 1]] === templates[b[bLimit - tail - 1]]) tail++;
      if (tail > 0) visit(aLimit - tail, bLimit - tail, tail, 'changed');
    };
    forEachRange(alignment, (aStart, bStart, length) => {
      while (next < evident.length && evident[next] + evident[next + 2] <= aStart) next += RANGE_SIZE;
      const isEvident = next < evident.length && evident[next] <= aStart;
      if (wasEvident && isEvident) visitHunk(aStart, bStart);
      visit(aStart, bStart, length, isEvident ? 'matched' : 'byChance');
      aEnd = aStart + length;
      bEnd = bStart + length;
      wasEvident = isEvident;
    });
    if (wasEvident) visitHunk(a.length, b.length);
  };
}
