import type { LineSearch, Query } from '../../comparison/find/lineSearch';
import { loneRanges } from '../../comparison/kinds/lineKinds';
import { FilteredLayout } from '../../comparison/rows/filtered';
import { FoldedLayout } from '../../comparison/rows/folds';
import { NewLinesLayout } from '../../comparison/rows/newLines';
import { InlineLayout, type FullLayout, type RowLayout } from '../../comparison/rows/rows';
import type { Presentation } from './rowProtocol';
import { unpairedLayout, type Result } from './result';
import { Searcher } from './searcher';

/** Lays a result out as the view asks. That takes a pass over the hunks, so the last layout is kept. */
export class Layouts {
  private full?: { readonly key: string; readonly layout: FullLayout };
  private reduced?: { readonly key: string; readonly layout: RowLayout };
  /** The first holds the filter on screen and the second the one being prepared, so that neither evicts the other. */
  private readonly searchers = [new Searcher(), new Searcher()];
  private shownQuery?: string;

  of(result: Result, { inline = false, onlyNew = false, folding, filter }: Presentation): RowLayout {
    const fullKey = [result.summary.revision, inline, onlyNew, Boolean(filter)].join();
    if (this.full?.key !== fullKey)
      this.full = { key: fullKey, layout: fullLayoutOf(result, inline, onlyNew, Boolean(filter)) };
    const full = this.full.layout;
    const reduction = filter ?? folding;
    if (!reduction) return full;
    const key = fullKey + JSON.stringify(reduction);
    if (this.reduced?.key !== key) {
      const layout =
        'query' in reduction
          ? new FilteredLayout(full, result.gaps, this.shownSearch(result, reduction.query).found)
          : new FoldedLayout(full, reduction);
      this.reduced = { key, layout };
    }
    return this.reduced.layout;
  }

  /** Searches one more slice, and returns the fraction of the lines searched so far. */
  prepareFilter({ pair }: Result, query: Query): number {
    return this.searchers[JSON.stringify(query) === this.shownQuery ? 0 : 1].searchSlice(pair, query).fraction;
  }

  private shownSearch({ pair }: Result, query: Query): LineSearch {
    if (JSON.stringify(query) !== this.shownQuery) this.searchers.reverse();
    this.shownQuery = JSON.stringify(query);
    return this.searchers[0].searchSlice(pair, query);
  }
}

function fullLayoutOf(result: Result, inline: boolean, onlyNew: boolean, isFiltered: boolean): FullLayout {
  const { pair, explanation } = result;
  const showsNew = onlyNew && explanation;
  // Both options ask for the rows of many lines, and pairing similar lines would have to read them all.
  const sideBySide = showsNew || isFiltered ? unpairedLayout(result) : result.layout;
  const layout = inline ? new InlineLayout(result, pair.a.lineCount) : sideBySide;
  return showsNew ? new NewLinesLayout(layout, loneRanges(explanation.kinds.b, pair.b.counted)) : layout;
}
