import { loneRanges } from '../../comparison/kinds/lineKinds';
import { FoldedLayout } from '../../comparison/rows/folds';
import { NewLinesLayout } from '../../comparison/rows/newLines';
import { InlineLayout, type FullLayout, type RowLayout } from '../../comparison/rows/rows';
import type { Presentation } from './rowProtocol';
import { unpairedLayout, type Result } from './result';

/** Lays a result out as the view asks. That takes a pass over the hunks, so the last layout is kept. */
export class Layouts {
  private full?: { readonly key: string; readonly layout: FullLayout };
  private folded?: { readonly key: string; readonly layout: RowLayout };

  of(result: Result, { inline = false, onlyNew = false, folding }: Presentation): RowLayout {
    const fullKey = [result.summary.revision, inline, onlyNew].join();
    if (this.full?.key !== fullKey) this.full = { key: fullKey, layout: fullLayoutOf(result, inline, onlyNew) };
    if (!folding) return this.full.layout;
    const key = fullKey + JSON.stringify(folding);
    if (this.folded?.key !== key) this.folded = { key, layout: new FoldedLayout(this.full.layout, folding) };
    return this.folded.layout;
  }
}

function fullLayoutOf(result: Result, inline: boolean, onlyNew: boolean): FullLayout {
  const { pair, explanation } = result;
  const inlineLayout = inline ? new InlineLayout(result, pair.a.lineCount) : undefined;
  if (!onlyNew || !explanation) return inlineLayout ?? result.layout;
  // Folding asks for the row of every block, for which pairing would have to read all their lines.
  return new NewLinesLayout(inlineLayout ?? unpairedLayout(result), loneRanges(explanation.kinds.b, pair.b.counted));
}
