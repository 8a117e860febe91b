// What is on screen, as plain data, and its geometry. A row is one line of text tall unless it wraps.
import type { LineRef } from '../../text/sides';
import type { Cell, Presentation, Row, RowPage } from '../../worker/comparison/rowProtocol';
import type { RowHeight } from '../lines/wrapping';

export interface ShownPage extends RowPage {
  /** The presentation that the page's rows were numbered by. */
  readonly presentation: Presentation;
}

export interface ViewportState {
  /** The row at the top edge, with a fraction. An index, as ten million rows are taller than any element can be. */
  readonly top: number;
  /** Where the rows are drawn. It trails `top` while those rows are on their way, which avoids a blank screen. */
  readonly drawnTop: number;
  /** In lines of text, and so the most rows that can be on screen. */
  readonly height: number;
  readonly heightOf?: RowHeight;
  readonly page?: ShownPage;
  /** The row last jumped to, and the change that it is part of. */
  readonly cursor?: { readonly row: number; readonly change?: number };
  /** How many jumps the reader has asked for. Opening a result does not count. */
  readonly jumps: number;
  readonly error?: string;
}

/** The row position `lines` lines of text below `from`, or above if negative. An unloaded row counts as one line. */
export function advance({ page, heightOf }: ViewportState, from: number, lines: number): number {
  if (!page || !heightOf) return from + lines;
  const step = Math.sign(lines);
  let [at, left] = [from, Math.abs(lines)];
  for (;;) {
    const index = step > 0 ? Math.floor(at) : Math.ceil(at) - 1;
    const row = rowAt(page, index);
    const isPastEnd = index === page.rowCount && step < 0;
    if (!row && !isPastEnd) return at + step * left;
    const height = row ? heightOf(row) : 1;
    const edge = step > 0 ? index + 1 : index;
    const room = Math.abs(edge - at) * height;
    if (left <= room) return at + (step * left) / height;
    [at, left] = [edge, left - room];
  }
}

/** The row at the bottom edge, with a fraction. */
export function bottomOf(state: ViewportState): number {
  return advance(state, state.top, state.height);
}

/** The largest `top`. It leaves a line below the last row, so that the horizontal scrollbar does not cover that row. */
export function lastTop(state: ViewportState): number {
  return state.page ? Math.max(0, advance(state, state.page.rowCount + 1, -state.height)) : 0;
}

export function isRowOnScreen(state: ViewportState, row: number): boolean {
  return row >= Math.floor(state.top) && row < bottomOf(state);
}

export function rowAt({ rows, firstRow }: RowPage, row: number): Row | undefined {
  return rows[row - firstRow];
}

/** A line's row and cell, if the line is in the loaded page. */
export function findLine({ page }: ViewportState, { side, line }: LineRef): { row: number; cell: Cell } | undefined {
  const index = page?.rows.findIndex((row) => row[side]?.line === line) ?? -1;
  const cell = page?.rows[index]?.[side];
  return page && cell && { row: page.firstRow + index, cell };
}

export function covers({ firstRow, rows, rowCount }: RowPage, start: number, end: number): boolean {
  return firstRow <= Math.max(0, start) && firstRow + rows.length >= Math.min(rowCount, end);
}

export function lineOf(row: Row | undefined): LineRef | undefined {
  if (row?.fold) return row.fold.first;
  if (row?.a) return { side: 'a', line: row.a.line };
  return row?.b && { side: 'b', line: row.b.line };
}
