import { EMPTY_ALIGNMENT, longer, type Alignment, type Problem } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { joinBlocks } from '../shared/blockSequence';
import { BlockGrid } from '../../sequences/blocks';
import { rootBlocks } from './parameters';
import { SemiPermutations } from './semiPermutations';

/** What a block typically takes for each of its lines, on either side. */
export const DIAGONAL_WORK = 8;

/** Blocks shrink to fit a tiny budget, but not below this. */
const MIN_BLOCK_SIZE = 16;

/** Algorithm 4, for an LCS that rarely repeats a symbol within a block: block i meets block i + r, for a random r. */
export function randomShifting(problem: Problem, budget: Budget, random: Random): Alignment {
  const grid = rootBlocks(problem);
  const blocks = new SemiPermutations(problem, grid.size, random);
  const count = Math.max(grid.rows, grid.columns);
  const shift = 1 + random.below(count);
  const from = (row: number, column: number): Alignment =>
    budget.exhausted ? EMPTY_ALIGNMENT : alongDiagonal(grid, row, column, blocks, budget);
  // The pairing wraps around, which makes two diagonals: the paper's A and B.
  return longer(from(0, shift), from(count - shift, 0));
}

/** Algorithm 4 with no shift and with first occurrences, the choices that suit two versions of one file. */
export function withoutShifting(problem: Problem, budget: Budget): Alignment {
  const affordable = Math.max(MIN_BLOCK_SIZE, Math.floor(budget.remainingWork / (2 * DIAGONAL_WORK)));
  const grid = new BlockGrid(problem, Math.min(rootBlocks(problem).size, affordable));
  return alongDiagonal(grid, 0, 0, new SemiPermutations(problem, grid.size), budget);
}

function alongDiagonal(
  grid: BlockGrid,
  row: number,
  column: number,
  blocks: SemiPermutations,
  budget: Budget,
): Alignment {
  const length = Math.min(grid.rows - row, grid.columns - column);
  const steps = spread(length, 2 * grid.size * DIAGONAL_WORK, budget);
  return joinBlocks(steps, budget, (step) =>
    blocks.align(grid.block((row + step) * grid.columns + column + step), budget),
  );
}

/** The steps from zero up to `length`, leaving out enough, evenly, for the budget to reach the end. */
function* spread(length: number, stepWork: number, budget: Budget): Generator<number> {
  for (let at = 0; at < length;) {
    yield Math.floor(at);
    const affordable = Math.floor(budget.remainingWork / stepWork);
    if (affordable === 0) return;
    at += Math.max(1, (length - at) / (affordable + 1));
  }
}
