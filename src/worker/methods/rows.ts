import type { TextFile } from '../../text/textFile';
import type { Comparison } from '../comparison';
import type { Cell, Position, Row, RowMethods, RowPage } from '../protocol';
import type { Result } from '../result';

/** In characters. It bounds the size of a page, whatever the files hold. */
const MAX_SHOWN_LINE_LENGTH = 2000;

export function rowMethods(comparison: Comparison): RowMethods {
  return { readRows: (position, reach) => readRows(comparison.result, position, reach) };
}

function readRows(result: Result, position: Position, reach: number): RowPage {
  const { rowCount } = result.layout;
  const target = Math.max(0, Math.min(locate(result, position), rowCount - 1));
  const firstRow = Math.max(0, target - reach);
  const length = Math.min(rowCount, target + reach + 1) - firstRow;
  const rows = Array.from({ length }, (_, offset) => readRow(result, firstRow + offset));
  return { revision: result.summary.revision, rowCount, target, firstRow, rows };
}

function locate({ layout, summary: { changeCount } }: Result, position: Position): number {
  if ('row' in position) return position.row;
  if ('line' in position) return layout.rowOfLine(position);
  if (changeCount === 0) return 0;
  const hunk =
    'changeAfter' in position
      ? layout.hunksAbove(position.changeAfter + 1)
      : layout.hunksAbove(position.changeBefore) - 1;
  return layout.rowOfHunk((hunk + changeCount) % changeCount);
}

function readRow({ layout, pair }: Result, row: number): Row {
  const { a, b, hunk } = layout.linesAt(row);
  return { a: readCell(pair.a, a), b: readCell(pair.b, b), change: hunk };
}

function readCell(file: TextFile, line: number | undefined): Cell | undefined {
  return line === undefined ? undefined : { line, ...file.readLines(line, line + 1, MAX_SHOWN_LINE_LENGTH)[0] };
}
