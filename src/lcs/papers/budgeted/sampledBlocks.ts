import { EMPTY_ALIGNMENT, longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { inChunks } from '../../sequences/chunks';
import { bestBlockSequence, joinBlocks } from '../shared/blockSequence';
import { alignBlocks } from './alignBlocks';
import type { Instance } from './instance';

/** The work of a failing Lemma 5 test, for each of the n/L̂ steps that the paper counts for it. */
const TEST_STEP_WORK = 400;

const DRAW_WORK = 3;
const FILTER_WORK = 1;

/** Shares of what is left when each step starts. */
const SHARES = { testing: 0.5, likelyBlocks: 0.6, chaining: 0.5, aligning: 0.8 };

/** What a uniform sample finds with this work if L̂ is right: a share p of the blocks holds a share p of the LCS. */
export function promisedPairs({ n, grid }: Instance, length: number, work: number): number {
  const tests = (work * SHARES.testing * length) / (TEST_STEP_WORK * n);
  return Math.min(1, tests / grid.cells) * length;
}

/**
 * Algorithm 4, for a long LCS in few good blocks (small λ and μ): tests a random share of all blocks.
 * `pairEstimates` is Step 1, which does not depend on `length`, the guess L̂.
 */
export function sampledBlocks(
  instance: Instance,
  pairEstimates: Float32Array,
  length: number,
  budget: Budget,
): Alignment {
  const { n, grid, basic } = instance;
  // Lemma 11: a long block sequence has blocks with at least this LCS.
  const goodLength = Math.ceil((length * grid.size) / (4 * n));
  const scores = testBlocks(instance, pairEstimates, goodLength, budget.slice(SHARES.testing));
  const cells = bestBlockSequence(grid, scores, budget.slice(SHARES.chaining));

  const { exact, ...aligned } = alignBlocks(instance, cells, budget.slice(SHARES.aligning));
  if (exact || aligned.matched >= cells.length * goodLength) return aligned;
  // Aligning from a sample can find less than the tests proved. Their pairs were not kept, so repeat the tests.
  const retest = (cell: number): Alignment => basic.decide(grid.block(cell), goodLength, budget) ?? EMPTY_ALIGNMENT;
  return longer(aligned, joinBlocks(cells, budget, retest));
}

/**
 * Steps 3 and 4: for each cell that is tested and passes, the pairs found in it. Tests go in random order until the
 * budget ends, which makes p as large as the true λ allows, with no guess.
 */
function testBlocks(instance: Instance, pairEstimates: Float32Array, goodLength: number, budget: Budget): Int32Array {
  const { n, T, grid, basic, random } = instance;
  // Step 4's limit at the μ of inequality (7). Algorithm 2 covers any larger μ.
  const mostPairs = (64 * grid.size * n ** 0.2) / T ** 0.1;

  // Likely cells, whose estimate is enough for a good block, fill the array from the front and others from the back.
  const cells = new Int32Array(grid.cells);
  let [likelyEnd, othersStart] = [0, cells.length];
  inChunks(cells.length, FILTER_WORK, budget, (start, end) => {
    for (let cell = start; cell < end; cell++) {
      if (pairEstimates[cell] < goodLength) cells[--othersStart] = cell;
      else if (pairEstimates[cell] <= mostPairs) cells[likelyEnd++] = cell;
    }
  });

  const scores = new Int32Array(grid.cells);
  const test = (candidates: Int32Array, part: Budget): void =>
    inRandomOrder(candidates, random, part, (cell) => {
      scores[cell] = basic.decide(grid.block(cell), goodLength, part)?.matched ?? 0;
    });
  // An estimate may be too low by q, so the unlikely cells get a share of the budget too.
  test(cells.subarray(0, likelyEnd), budget.slice(SHARES.likelyBlocks));
  test(cells.subarray(othersStart), budget);
  return scores;
}

/** Draws without replacement until the budget ends. It overwrites `cells`. */
function inRandomOrder(cells: Int32Array, random: Random, budget: Budget, visit: (cell: number) => void): void {
  for (let left = cells.length; left > 0 && budget.spend(DRAW_WORK); left--) {
    const at = random.below(left);
    visit(cells[at]);
    cells[at] = cells[left - 1];
  }
}
