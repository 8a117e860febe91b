import { isDeepStrictEqual } from 'node:util';
import { LineSearch, type Query } from '../../comparison/find/lineSearch';
import type { MaskedPair } from '../../comparison/readPair';

/** The longest that a request for rows waits behind a search. */
const SLICE_MILLISECONDS = 25;

/** One search at a time, which is kept for as long as the query and the files stay the same. */
export class Searcher {
  private latest?: { readonly pair: MaskedPair; readonly search: LineSearch };

  of(pair: MaskedPair, query: Query): LineSearch {
    if (this.latest?.pair !== pair || !isDeepStrictEqual(this.latest.search.query, query))
      this.latest = { pair, search: new LineSearch(pair, query) };
    return this.latest.search;
  }

  /** Continues the search for up to `SLICE_MILLISECONDS`. */
  searchSlice(pair: MaskedPair, query: Query): LineSearch {
    const search = this.of(pair, query);
    const end = performance.now() + SLICE_MILLISECONDS;
    while (search.fraction < 1 && performance.now() < end) search.advance();
    return search;
  }
}
