import { counted, grouped } from '../support/counting';
import { formatRange, similarityOf, type Score } from '../comparison/similarity';

export const NO_DIVERGENCE = 'The two sides never part for good: they are equal, or agree again after each change.';

/** For a tooltip: the similarity, and the counts that prove it. */
export function describeScore(score: Score): string {
  const range = formatRange(similarityOf(score));
  const matched = `${counted(score.matched, 'line')} matched`;
  return score.matched === score.upperBound
    ? `Similarity ${range}. ${matched}, and no alignment matches more.`
    : `Similarity ${range}. ${matched}, and no alignment matches more than ${grouped(score.upperBound)}.`;
}
