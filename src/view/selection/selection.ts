// The selection is kept in lines and columns, as the browser's own would end with the rows that leave the screen.
import { LINE_END, type TextPosition, type TextRange } from '../../comparison/rows/selection';
import type { LineRef, SideName } from '../../text/sides';
import type { Span } from '../../text/spans';
import type { Cell } from '../../worker/comparison/rowProtocol';
import { blankControlCodes } from '../lines/ansi';

/** A selection stays on the side where it began. With `anchor` at `head` it is a caret. */
export interface Selection {
  readonly side: SideName;
  readonly anchor: TextPosition;
  readonly head: TextPosition;
}

const WORD = /[\p{L}\p{M}\p{N}_]+/gu;

export function caretAt({ side, line }: LineRef, column = 0): Selection {
  return { side, anchor: { line, column }, head: { line, column } };
}

export function isCaret({ anchor, head }: Selection): boolean {
  return anchor.line === head.line && anchor.column === head.column;
}

/** From one line to another, in either order, with their line ends. */
export function wholeLines(side: SideName, from: number, to: number): Selection {
  const [anchor, head] = from <= to ? [from, to + 1] : [from + 1, to];
  return { side, anchor: { line: anchor, column: 0 }, head: { line: head, column: 0 } };
}

export function wordAt(side: SideName, { line, text, column: first = 0 }: Cell, column: number): Selection {
  // The last letter of a colour code would pass for the first of the word after it.
  const words = [...blankControlCodes(text).matchAll(WORD)];
  const at = Math.min(column - first, text.length);
  const word = words.find(({ index, 0: found }) => index <= at && at <= index + found.length);
  if (!word) return caretAt({ side, line }, column);
  const start = first + word.index;
  return { side, anchor: { line, column: start }, head: { line, column: start + word[0].length } };
}

export function rangeOf({ side, anchor, head }: Selection): TextRange {
  const isForward = (anchor.line - head.line || anchor.column - head.column) <= 0;
  return isForward ? { side, start: anchor, end: head } : { side, start: head, end: anchor };
}

/** The columns of a line that are selected. Those of a caret are an empty span. */
export function selectedSpan(selection: Selection | undefined, { side, line }: LineRef): Span | undefined {
  if (selection?.side !== side) return undefined;
  const { start, end } = rangeOf(selection);
  if (line < start.line || line > end.line) return undefined;
  if (line > start.line && line === end.line && end.column === 0) return undefined;
  return [line === start.line ? start.column : 0, line === end.line ? end.column : LINE_END];
}
