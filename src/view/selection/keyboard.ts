import { LINE_END, type TextPosition } from '../../comparison/rows/selection';
import type { Cell } from '../../worker/comparison/rowProtocol';
import { clamp } from '../common/clamp';

interface HeadContext {
  readonly lineCount: number;
  readonly pageLines: number;
  /** The head's line, if it is near the screen. */
  readonly cell?: Pick<Cell, 'text' | 'column'>;
}

/** Where Shift and a key move the head of a selection. Undefined for a key that does not move it. */
export function moveHead(head: TextPosition, key: string, around: HeadContext): TextPosition | undefined {
  const { lineCount, pageLines, cell: { text = '', column: first = 0 } = {} } = around;
  const down = (lines: number, column = head.column): TextPosition => {
    const line = clamp(head.line + lines, 0, lineCount - 1);
    if (line === head.line + lines) return { line, column };
    return { line, column: lines > 0 ? LINE_END : 0 };
  };
  const at = clamp(head.column - first, 0, text.length);
  const [before, after] = [Array.from(text.slice(0, at)).at(-1), Array.from(text.slice(at)).at(0)];
  const heads: Partial<Record<string, TextPosition>> = {
    ArrowUp: down(-1),
    ArrowDown: down(1),
    PageUp: down(-pageLines),
    PageDown: down(pageLines),
    ArrowLeft: before ? down(0, first + at - before.length) : down(-1, LINE_END),
    ArrowRight: after ? down(0, first + at + after.length) : down(1, 0),
    Home: down(0, 0),
    End: down(0, LINE_END),
  };
  return heads[key];
}
