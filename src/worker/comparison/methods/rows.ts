import type { RowLayout, RowLines } from '../../../comparison/rows/rows';
import { textOf } from '../../../comparison/rows/selection';
import { SIDE_NAMES } from '../../../text/sides';
import { CellReader } from '../cells';
import type { ComparisonJob } from '../job';
import type { Layouts } from '../layouts';
import type { Position, Row, RowMethods, RowPage } from '../protocol';
import type { Result } from '../result';
import { divergencePosition } from '../status';

export function rowMethods(comparison: ComparisonJob, layouts: Layouts): RowMethods {
  return {
    readRows: (position, reach, presentation = {}) =>
      readRows(comparison.result, layouts.of(comparison.result, presentation), position, reach),
    readText: (range) => textOf(comparison.result.pair[range.side], range),
  };
}

function readRows(result: Result, layout: RowLayout, position: Position, reach: number): RowPage {
  const { summary } = result;
  const { rowCount } = layout;
  const target = Math.max(0, Math.min(locate(layout, summary.changeCount, position), rowCount - 1));
  const firstRow = Math.max(0, target - reach);
  const length = Math.min(rowCount, target + reach + 1) - firstRow;
  const cells = new CellReader(result);
  const rows = Array.from({ length }, (_, offset) => readRow(cells, layout.linesAt(firstRow + offset)));
  const parting = divergencePosition(summary);
  const divergence = parting && locate(layout, summary.changeCount, parting);
  return { revision: summary.revision, rowCount, target, divergence, firstRow, rows };
}

function locate(layout: RowLayout, changeCount: number, position: Position): number {
  if ('row' in position) return position.row;
  if ('line' in position) return layout.rowOfLine(position);
  if (changeCount === 0) return 0;
  if ('change' in position) return layout.rowOfHunk(Math.min(position.change, changeCount - 1));
  const hunk =
    'changeAfter' in position
      ? layout.hunksAbove(position.changeAfter + 1)
      : layout.hunksAbove(position.changeBefore) - 1;
  return layout.rowOfHunk((hunk + changeCount) % changeCount);
}

function readRow(cells: CellReader, lines: RowLines): Row {
  if (lines.fold) return { fold: lines.fold };
  const [a, b] = SIDE_NAMES.map((side) => {
    const line = lines[side];
    return line === undefined ? undefined : cells.read({ side, line }, lines.hunk);
  });
  return { a, b, change: lines.hunk };
}
