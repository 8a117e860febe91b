import { FoldedLayout } from '../../comparison/rows/folds';
import { InlineLayout, type GapLayout, type RowLayout } from '../../comparison/rows/rows';
import type { Presentation } from './protocol';
import type { Result } from './result';

/** Lays a result out as the view asks. That takes a pass over the hunks, so the last layout is kept. */
export class Layouts {
  private inline?: { readonly revision: number; readonly layout: GapLayout };
  private folded?: { readonly full: GapLayout; readonly key: string; readonly layout: RowLayout };

  of(result: Result, { inline, folding }: Presentation): RowLayout {
    const full = inline ? this.inlineOf(result) : result.layout;
    if (!folding) return full;
    const key = JSON.stringify(folding);
    if (this.folded?.full !== full || this.folded.key !== key)
      this.folded = { full, key, layout: new FoldedLayout(full, folding) };
    return this.folded.layout;
  }

  private inlineOf(result: Result): GapLayout {
    const { revision } = result.summary;
    if (this.inline?.revision !== revision)
      this.inline = { revision, layout: new InlineLayout(result, result.pair.a.lineCount) };
    return this.inline.layout;
  }
}
