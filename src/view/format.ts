import { formatRange, similarityOf, type Score } from '../comparison/similarity';

export const NO_DIVERGENCE = 'The two sides never part for good: they are equal, or agree again after each change.';

export function formatNumber(value: number): string {
  return value.toLocaleString('en-US');
}

/** "1 line", "2,500 lines". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** For a tooltip: the similarity, and the counts that prove it. */
export function describeScore(score: Score): string {
  const range = formatRange(similarityOf(score));
  const matched = `${formatCount(score.matched, 'line')} matched`;
  return score.matched === score.upperBound
    ? `Similarity ${range}. ${matched}, and no alignment matches more.`
    : `Similarity ${range}. ${matched}, and no alignment matches more than ${formatNumber(score.upperBound)}.`;
}
