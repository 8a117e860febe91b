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
  return { line, column: text && y < bottom ? columnAt(text, x) : LINE_END };
}

/** Measured rather than counted, as tabs and wide characters take more than one cell. */
function columnAt(text: Element, x: number): number {
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  let column = 0;
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const passed = countWhile(node.length, (offset) => {
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      const { left, width } = range.getBoundingClientRect();
      return left + width / 2 < x;
    });
    if (passed < node.length) return column + passed + (isLowSurrogate(node.data[passed]) ? 1 : 0);
    column += node.length;
  }
  return LINE_END;
}

function isLowSurrogate(unit: string): boolean {
  return unit >= '\udc00' && unit <= '\udfff';
}
