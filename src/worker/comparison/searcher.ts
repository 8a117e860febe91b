import { isDeepStrictEqual } from 'node:util';
import { LineSearch, type Query } from '../../comparison/find/lineSearch';
import type { MaskedPair } from '../../comparison/readPair';

/** The longest that a request for rows waits behind a search. */
const SLICE_MILLISECONDS = 25;

/** One search at a time, kept while the query stays the same. A worker's pair changes only when B grows. */
export class Searcher {
  private latest?: LineSearch;

  of(pair: MaskedPair, query: Query): LineSearch {
    if (!this.latest || !isDeepStrictEqual(this.latest.query, query)) this.latest = new LineSearch(pair, query);
    this.latest.extendTo(pair);
    return this.latest;
  }

  /** Continues the search for up to `SLICE_MILLISECONDS`. */
  searchSlice(pair: MaskedPair, query: Query): LineSearch {
    const search = this.of(pair, query);
    const end = performance.now() + SLICE_MILLISECONDS;
    while (search.fraction < 1 && performance.now() < end) search.advance();
    return search;
  }
}
