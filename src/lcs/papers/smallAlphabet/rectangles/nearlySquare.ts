import type { Budget } from '../../../budget';
import type { Block } from '../../../sequences/blocks';
import type { Band, Grid, Rectangle, Rows } from './grid';
import { NarrowCorridor } from './narrowCorridor';
import { reserving } from '../plan';

/** The paper's α: how much longer or shorter than I a nearly-square J may be. */
const ALPHA = 1 / 8;
const ASPECTS = [1, 1 + ALPHA, 1 - ALPHA];

/** The work to spend for each bit, and in all. It depends on the input alone, so that the clock changes nothing. */
const WORK_PER_BIT = 64;
const MAX_WORK = 15_000_000;

/** Algorithm 1, lines 12 to 14: rectangles measured by EqLCS. None if there is no time to write their pairs too. */
export function nearlySquareBands(grid: Grid, outerBudget: Budget): Band[] {
  const corridor = new NarrowCorridor(grid.x, grid.y, grid.blockSize);
  const pass = corridor.passWork(grid.x.length);
  const firstPass = corridor.loadWork + pass.measure;
  const allowance = firstPass + Math.min(MAX_WORK, WORK_PER_BIT * (grid.x.length + grid.y.length));
  const budget = reserving(pass.write, outerBudget).slice(1, allowance);
  if (budget.remainingWork < firstPass) return [];

  const bands: Band[] = [];
  for (const rectangle of candidates(grid)) {
    const length = corridor.measure(trimmed(grid.area(rectangle)), budget);
    if (budget.exhausted) break;
    bands.push({
      ...rectangle,
      workPerBit: pass.write / grid.x.length,
      list: (certify) => certify(rectangle.left, rectangle.right, length),
      write: (area, sink, writing) => corridor.write(trimmed(area), sink, writing),
    });
  }
  return bands;
}

/** Trims J to at most 1 + α times I, since rounding to wide columns can make it longer. */
function trimmed(area: Block): Block {
  return { ...area, bEnd: Math.min(area.bEnd, area.bStart + Math.ceil((1 + ALPHA) * (area.aEnd - area.aStart))) };
}

/**
 * Every aligned J for every block, outward from three likely diagonals: corner to corner, and at 45° from each corner.
 */
function* candidates(grid: Grid): Generator<Rectangle> {
  const { x, y, blocks, columns, columnSize } = grid;
  const diagonals = [
    (i: number): number => (i * y.length) / x.length,
    (i: number): number => i,
    (i: number): number => i + y.length - x.length,
  ];
  const rectangleAt = (block: Rows, left: number, aspect: number): Rectangle => {
    const width = Math.max(1, Math.round((aspect * grid.height(block)) / columnSize));
    return { ...block, left, right: Math.min(left + width, columns) };
  };
  const seen = new Set<number>();
  for (let step = 0; step < 2 * columns; step++) {
    const shift = step % 2 === 0 ? step / 2 : -(step + 1) / 2;
    for (const aspect of ASPECTS) {
      for (const diagonal of diagonals) {
        for (const block of blocks) {
          const left = Math.round(diagonal(grid.xAt(block.top)) / columnSize) + shift;
          if (left < 0 || left >= columns) continue;
          const rectangle = rectangleAt(block, left, aspect);
          const key = (block.top * columns + left) * (columns + 1) + rectangle.right;
          if (!seen.has(key)) yield rectangle;
          seen.add(key);
        }
      }
    }
  }
}
