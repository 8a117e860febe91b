import type { VNode } from 'preact';
import { formatRange, formatSimilarity, similarityOf, type Score } from '../../comparison/similarity';
import { describeScore } from '../format';
import './Similarity.css';

export function Similarity({ score }: { readonly score: Score }): VNode {
  const similarity = similarityOf(score);
  const { lower, upper } = similarity;
  return (
    <div class="similarity" title={describeScore(score)}>
      <span>
        <strong class="similarity-figure">{formatSimilarity(score)}</strong> similar
      </span>
      <span class="similarity-bar" aria-hidden="true">
        <span class="proven" style={{ width: `${lower * 100}%` }} />
        <span class="possible" style={{ width: `${(upper - lower) * 100}%` }} />
      </span>
      <span class="similarity-range muted truncated">
        {lower === upper ? 'Exact' : `Proven range ${formatRange(similarity)}`}
      </span>
    </div>
  );
}
