import {
  Disposable,
  window,
  type DecorationRenderOptions,
  type Range,
  type TextEditor,
  type TextEditorDecorationType,
} from 'vscode';
import type { LineRange } from '../text/sides';

/** Lines decorated beyond those on screen. The cost then does not depend on the number of changes. */
const SPARE_LINES = 300;

const REDRAW_MILLISECONDS = 30;

export interface Placed<Style> {
  readonly style: Style;
  readonly range: Range;
}

/** Decoration types by name. They are made when one is first needed. */
export class DecorationSet<Style extends string> implements Disposable {
  private types?: [string, TextEditorDecorationType][];

  constructor(private readonly styles: Record<Style, DecorationRenderOptions>) {}

  /** Replaces what this set has put into an editor. */
  show(editor: TextEditor, placed: readonly Placed<Style>[]): void {
    if (!this.types && placed.length === 0) return;
    this.types ??= Object.entries<DecorationRenderOptions>(this.styles).map(([name, options]) => [
      name,
      window.createTextEditorDecorationType(options),
    ]);
    for (const [name, type] of this.types) {
      const ranges = placed.filter(({ style }) => style === name).map(({ range }) => range);
      editor.setDecorations(type, ranges);
    }
  }

  dispose(): void {
    this.types?.forEach(([, type]) => type.dispose());
  }
}

/** Sorted, disjoint ranges. There are several where long stretches are folded away. */
export function linesNearScreen({ visibleRanges }: TextEditor): LineRange[] {
  const ranges: LineRange[] = [];
  for (const { start, end } of visibleRanges) {
    const from = start.line - SPARE_LINES;
    const joined = from <= (ranges.at(-1)?.endExclusive ?? -Infinity) ? ranges.pop() : undefined;
    ranges.push({ start: joined?.start ?? from, endExclusive: end.line + SPARE_LINES });
  }
  return ranges;
}

/** Merges the requests within `REDRAW_MILLISECONDS` into one call of `draw`. */
export function throttled(draw: () => void): Disposable & { readonly request: () => void } {
  let timer: NodeJS.Timeout | undefined;
  const request = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      draw();
    }, REDRAW_MILLISECONDS);
  };
  return { request, dispose: () => clearTimeout(timer) };
}
