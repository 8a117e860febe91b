// From a point on the screen to a point in the text.
import { countWhile } from '../../support/binarySearch';
import { LINE_END, type TextPosition } from '../../comparison/rows/selection';
import type { SideName } from '../../text/sides';

/** The point of one side that is nearest to the pointer, among the lines that are drawn. */
export function pointAt(container: Element, side: SideName, x: number, y: number): TextPosition | undefined {
  const cells = [...container.querySelectorAll<HTMLElement>(`[data-line-${side}]`)];
  const cell = cells.findLast((drawn) => drawn.getBoundingClientRect().top <= y) ?? cells.at(0);
  if (!cell) return undefined;
  const line = Number(cell.getAttribute(`data-line-${side}`));
  const { top, bottom } = cell.getBoundingClientRect();
  if (y < top) return { line, column: 0 };
  const text = cell.querySelector('.line-text');
  return { line, column: text && y < bottom ? columnAt(text, x, y) : LINE_END };
}

/** Measured rather than counted, as tabs and wide characters take more than one cell. */
function columnAt(text: Element, x: number, y: number): number {
  const halfLine = parseFloat(getComputedStyle(text).lineHeight) / 2;
  const range = document.createRange();
  for (const { firstChild: node, dataset } of text.querySelectorAll<HTMLElement>('[data-column]')) {
    if (!(node instanceof Text)) continue;
    const passed = countWhile(node.length, (offset) => {
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      const { left, top, width, height } = range.getBoundingClientRect();
      const below = y - top - height / 2;
      return Math.abs(below) > halfLine + 1 ? below > 0 : left + width / 2 < x;
    });
    if (passed < node.length) return Number(dataset.column) + passed + (isLowSurrogate(node.data[passed]) ? 1 : 0);
  }
  return LINE_END;
}

function isLowSurrogate(unit: string): boolean {
  return unit >= '\udc00' && unit <= '\udfff';
}
