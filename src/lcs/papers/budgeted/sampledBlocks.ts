import { EMPTY_ALIGNMENT, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { bestBlockSequence, joinBlocks } from '../shared/blockSequence';
import { Sampler } from '../../sequences/sampling';
import type { Instance } from './instance';

/** Guesses for L, for λ (the sum of every block's LCS) and for μ (the most matching pairs on a block sequence). */
export interface Guess {
  readonly length: number;
  readonly lambda: number;
  readonly mu: number;
}

/** The work that Lemma 5 takes for each step that the paper counts. */
const TEST_STEP_WORK = 200;

const TESTING_SHARE = 0.8;
const DP_SHARE = 0.8;

/** Step 3's p, for tests that together take about `work`. */
export function blockRate({ n, grid }: Instance, { length, lambda, mu }: Guess, work: number): number {
  const steps = work / TEST_STEP_WORK;
  return Math.min(1, ((steps * length) / n) * Math.min(1 / grid.cells, 1 / lambda, length / (lambda * mu)));
}

/**
 * Algorithm 4, for a long LCS in few good blocks (small λ and μ): tests a random share of all blocks.
 * `pairEstimates` is Step 1, which does not depend on the guess.
 */
export function sampledBlocks(
  instance: Instance,
  pairEstimates: Float32Array,
  guess: Guess,
  budget: Budget,
): Alignment {
  const { n, grid, basic, random } = instance;
  // Lemma 11: a long block sequence has blocks with at least this LCS and at most these matching pairs.
  const goodLength = Math.ceil((guess.length * grid.size) / (4 * n));
  const mostPairs = (64 * guess.mu * grid.size) / guess.length;

  const testing = budget.slice(TESTING_SHARE);
  const sampler = new Sampler(blockRate(instance, guess, testing.remainingWork), random);
  const scores = new Int32Array(grid.cells);
  const witnesses = new Map<number, Alignment>();
  for (let cell = sampler.skip(); cell < grid.cells && testing.spend(1 + sampler.work); cell += 1 + sampler.skip()) {
    const witness = pairEstimates[cell] <= mostPairs && basic.decide(grid.block(cell), goodLength, testing);
    if (!witness) continue;
    witnesses.set(cell, witness);
    scores[cell] = witness.matched;
  }
  if (witnesses.size === 0) return EMPTY_ALIGNMENT;
  const cells = bestBlockSequence(grid, scores, budget.slice(DP_SHARE));
  return joinBlocks(cells, budget, (cell) => witnesses.get(cell) ?? EMPTY_ALIGNMENT);
}
