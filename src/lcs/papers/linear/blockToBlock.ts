import { lowerBound } from '../../../support/binarySearch';
import type { Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { bestBlockSequence, joinBlocks } from '../shared/blockSequence';
import type { BlockGrid } from '../../sequences/blocks';
import { frequency, searchWork, seek, type IndexedProblem } from '../../sequences/occurrences';
import { matchSymbol } from '../shared/singleSymbol';
import { rootBlocks } from './parameters';

const COUNT_WORK = 2;
const DRAW_WORK = 10;

/** The share of the budget for scoring blocks. The rest is for the DP and for listing the pairs. */
const SCORING_SHARE = 0.8;

/** Algorithm 3, for an LCS that repeats symbols within blocks: one random symbol for each pair of blocks, then the DP. */
export function blockToBlock(problem: IndexedProblem, budget: Budget, random: Random): Alignment {
  const grid = rootBlocks(problem);
  const { symbols, scores } = scoreBlocks(problem, grid, budget.slice(SCORING_SHARE), random);
  const cells = bestBlockSequence(grid, scores, budget);
  return joinBlocks(cells, budget, (cell) => matchSymbol(problem, symbols[cell], grid.block(cell), budget));
}

/** The table T: for each cell a random character c of its block of a, and how often both blocks have c. */
function scoreBlocks(
  { a, inB, alphabetSize }: IndexedProblem,
  grid: BlockGrid,
  budget: Budget,
  random: Random,
): { symbols: Int32Array; scores: Int32Array } {
  const { size, columns } = grid;
  const symbols = new Int32Array(grid.cells);
  const scores = new Int32Array(grid.cells);
  const inRow = new Int32Array(alphabetSize);
  for (let row = 0; row < grid.rows && budget.spend(size * COUNT_WORK); row++) {
    const block = a.subarray(row * size, (row + 1) * size);
    for (let at = 0; at < block.length; at++) inRow[block[at]]++;
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      const symbol = (symbols[cell] = block[random.below(block.length)]);
      if (!budget.spend(DRAW_WORK + 2 * searchWork(frequency(inB, symbol)))) break;
      const first = seek(inB, symbol, column * size);
      // Counting no further than the row's count takes the minimum of the two.
      const limit = Math.min(first + inRow[symbol], inB.starts[symbol + 1]);
      scores[cell] = lowerBound(inB.positions, (column + 1) * size, first, limit) - first;
    }
    for (let at = 0; at < block.length; at++) inRow[block[at]] = 0;
  }
  return { symbols, scores };
}
