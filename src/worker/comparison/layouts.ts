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
  /** A filter that is being prepared must not take the place of the one on screen. */
  private readonly searchers = [new Searcher(), new Searcher()];
  private shownQuery?: string;

  of(result: Result, { inline = false, onlyNew = false, folding, filter }: Presentation): RowLayout {
    const fullKey = [result.summary.revision, inline, onlyNew, Boolean(filter)].join();
    if (this.full?.key !== fullKey)
      this.full = { key: fullKey, layout: fullLayoutOf(result, inline, onlyNew, Boolean(filter)) };
    const full = this.full.layout;
    if (!filter && !folding) return full;
    const key = fullKey + JSON.stringify(filter ?? folding);
    if (this.reduced?.key !== key) {
      const layout = filter
        ? new FilteredLayout(full, result.gaps, this.shownSearch(result, filter.query).found)
        : folding && new FoldedLayout(full, folding);
      this.reduced = { key, layout: layout ?? full };
    }
    return this.reduced.layout;
  }

  /** Returns the share of the lines that has been searched. */
  prepareFilter({ pair }: Result, query: Query): number {
    return this.searchers[JSON.stringify(query) === this.shownQuery ? 0 : 1].advanced(pair, query).fraction;
  }

  private shownSearch({ pair }: Result, query: Query): LineSearch {
    if (JSON.stringify(query) !== this.shownQuery) this.searchers.reverse();
    this.shownQuery = JSON.stringify(query);
    return this.searchers[0].advanced(pair, query);
  }
}

function fullLayoutOf(result: Result, inline: boolean, onlyNew: boolean, isFiltered: boolean): FullLayout {
  const { pair, explanation } = result;
  const showsNew = onlyNew && explanation;
  // Folding and filtering ask for the rows of many lines, for which pairing would have to read them all.
  const sideBySide = showsNew || isFiltered ? unpairedLayout(result) : result.layout;
  const layout = inline ? new InlineLayout(result, pair.a.lineCount) : sideBySide;
  return showsNew ? new NewLinesLayout(layout, loneRanges(explanation.kinds.b, pair.b.counted)) : layout;
}
