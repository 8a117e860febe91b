import { isDeepStrictEqual } from 'node:util';
import { readingOrder } from '../../../comparison/rows/readingOrder';
import { LineSearch, type Query } from '../../../comparison/find/lineSearch';
import type { ComparisonJob } from '../job';
import type { FindMethods, FindProgress } from '../protocol';

/** The longest that a request for rows waits behind a search. */
const SLICE_MILLISECONDS = 25;

export function findMethods(comparison: ComparisonJob): FindMethods {
  let latest: LineSearch | undefined;
  function searchFor(query: Query): LineSearch {
    if (!latest || !isDeepStrictEqual(latest.query, query)) latest = new LineSearch(comparison.result.pair, query);
    return latest;
  }

  return {
    find(query, step): FindProgress {
      const search = searchFor(query);
      const end = performance.now() + SLICE_MILLISECONDS;
      while (search.fraction < 1 && performance.now() < end) search.advance();
      const { gaps, layout } = comparison.result;
      const order = readingOrder(gaps, (line) => layout.rowOfLine(line));
      return { count: search.count, fraction: search.fraction, match: step ? search.step(step, order) : undefined };
    },
    findSpans: (query, texts) => searchFor(query).spansIn(texts),
  };
}
