import { readingOrder } from '../../../comparison/rows/readingOrder';
import type { ComparisonJob } from '../job';
import type { Layouts } from '../layouts';
import type { FindMethods, FindProgress } from '../protocol';
import { Searcher } from '../searcher';

export function findMethods(comparison: ComparisonJob, layouts: Layouts): FindMethods {
  const searcher = new Searcher();
  return {
    find(query, step): FindProgress {
      const { pair, gaps, layout } = comparison.result;
      const search = searcher.searchSlice(pair, query);
      const order = readingOrder(gaps, (line) => layout.rowOfLine(line));
      return { count: search.count, fraction: search.fraction, match: step ? search.step(step, order) : undefined };
    },
    findSpans: (query, texts) => searcher.of(comparison.result.pair, query).spansIn(texts),
    prepareFilter: (query) => layouts.prepareFilter(comparison.result, query),
  };
}
