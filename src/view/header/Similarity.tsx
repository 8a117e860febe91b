import type { VNode } from 'preact';
import { formatRange, formatSimilarity, similarityOf, type Score } from '../../comparison/similarity';
import { describeScore } from '../format';
import './Similarity.css';

export function Similarity({ score }: { readonly score: Score }): VNode {
  const title = describeScore(score);
  return (
    <>
      <span title={title}>
        <strong class="similarity-figure">{formatSimilarity(score)}</strong> similar
      </span>
      <span class="similarity-range muted" title={title}>
        <span>{score.matched === score.upperBound ? 'Exact' : `Proven range ${formatRange(similarityOf(score))}`}</span>
      </span>
    </>
  );
}
