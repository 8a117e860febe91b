import { AlignmentBuilder, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { BlockGrid } from '../../sequences/blocks';

/** The work of the block DP for each cell. */
const CELL_WORK = 1;

const JOIN_WORK = 100;

/**
 * The block DP: the cells, rising in both row and column, with the largest total score.
 * It overwrites `scores` with its table. When the budget ends, the rows not yet reached are left out.
 */
export function bestBlockSequence({ rows, columns }: BlockGrid, scores: Int32Array, budget: Budget): number[] {
  let row = 0;
  while (row < rows && budget.spend(columns * CELL_WORK)) fillRow(scores, row++, columns);

  const cells: number[] = [];
  let column = columns - 1;
  for (row--; row >= 0 && column >= 0;) {
    const cell = row * columns + column;
    if (scores[cell] === 0) break;
    if (row > 0 && scores[cell - columns] === scores[cell]) row--;
    else if (column > 0 && scores[cell - 1] === scores[cell]) column--;
    else {
      cells.push(cell);
      row--;
      column--;
    }
  }
  return cells.reverse();
}

/** Joins the alignments of the blocks of a sequence, as far as the budget goes. */
export function joinBlocks(cells: Iterable<number>, budget: Budget, align: (cell: number) => Alignment): Alignment {
  const builder = new AlignmentBuilder();
  for (const cell of cells) {
    const alignment = align(cell);
    builder.append(alignment);
    if (!budget.spend(JOIN_WORK + alignment.ranges.length)) break;
  }
  return builder.finish();
}

function fillRow(table: Int32Array, row: number, columns: number): void {
  const start = row * columns;
  for (let cell = start, left = 0, diagonal = 0; cell < start + columns; cell++) {
    const above = row > 0 ? table[cell - columns] : 0;
    table[cell] = left = Math.max(diagonal + table[cell], above, left);
    diagonal = above;
  }
}
