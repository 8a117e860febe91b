// Estimates a row's height before it is drawn. The browser may break a line at more places, so this errs on the tall
// side.
import type { Cell, Row } from '../../worker/comparison/rowProtocol';
import { withoutControlCodes } from './ansi';

/** In lines of text. */
export type RowHeight = (row: Row) => number;

export interface Wrapping {
  readonly columns: number;
  /** Otherwise only new errors wrap. */
  readonly wrapped: boolean;
  readonly hidesHeaders: boolean;
}

const TAB_COLUMNS = 4;
/** The CJK ranges, in which most characters take two columns. */
const WIDE = /[\u2e80-\ud7ff\uf900-\uffef]/g;
/** The columns taken by the markers at the ends of a clipped line. */
const CLIPPED_COLUMNS = 36;

export function rowHeightFor({ columns, wrapped, hidesHeaders }: Wrapping): RowHeight {
  const known = new WeakMap<Cell, number>();
  const heightOf = (cell: Cell | undefined): number => {
    if (!cell || columns < 1 || !(wrapped || cell.isCause)) return 1;
    const text = withoutControlCodes(cell.text.slice(hidesHeaders ? cell.header : 0));
    const height =
      known.get(cell) ?? countLines(cell.clipped ? text.padEnd(text.length + CLIPPED_COLUMNS, '…') : text, columns);
    known.set(cell, height);
    return height;
  };
  return ({ a, b }) => Math.max(heightOf(a), heightOf(b));
}

function countLines(text: string, columns: number): number {
  const plain = text.replaceAll('\t', ' '.repeat(TAB_COLUMNS)).replace(WIDE, 'xx');
  let [lines, used] = [1, 0];
  for (const [, blanks, word] of plain.matchAll(/( *)([^ ]+)/g)) {
    used += blanks.length + word.length;
    if (used <= columns) continue;
    const wordLines = Math.ceil(word.length / columns);
    lines += used > word.length ? wordLines : wordLines - 1;
    used = word.length - (wordLines - 1) * columns;
  }
  return lines;
}
