import { pluralize, formatCount } from '../support/counting';
import { formatRange, formatSimilarity, similarityOf, type Score } from '../comparison/similarity';

/** Why a result names no divergence. */
export function explainNoDivergence({ isCutShort }: Score): string {
  return isCutShort
    ? 'Aligning has not got far enough to tell whether the two sides part for good.'
    : 'The two sides never part for good: B does not fail, and they agree again after each change.';
}

/** For a tooltip: the similarity, and the counts that prove it. */
export function describeScore(score: Score): string {
  const range = formatRange(similarityOf(score));
  const matched = `${pluralize(score.matched, 'line')} matched`;
  if (score.matched === score.upperBound) return `Similarity ${range}. ${matched}, and no alignment matches more.`;
  const figure = score.isCutShort ? `${formatSimilarity(score, 1)} (proven range ${range})` : range;
  return `Similarity ${figure}. ${matched}, and no alignment matches more than ${formatCount(score.upperBound)}.`;
}

export const FOLLOW_HINT = 'Keep the comparison up to date as the files change';
