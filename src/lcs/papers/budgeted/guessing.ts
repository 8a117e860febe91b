import { longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { affordableQ, estimateMatchingPairs } from './frequencyGraph';
import type { Instance } from './instance';
import { promisedPairs, sampledBlocks } from './sampledBlocks';
import type { SeededDiagonal } from './seededDiagonal';

// Parameter guessing (Section 5.2): the guesses that the known bounds allow, the most promising first.

const ESTIMATING_SHARE = 0.6;

/** The share of estimating that is planned for the paths of each sample. The rest is for building the graph. */
const PATHS_SHARE = 0.08;

/** Each guess for Algorithm 4 but the last is stopped after this share of what is left. */
const GUESS_SHARE = 0.7;

/** Coarser than the paper's 2. It leaves at most four guesses for L, so each has a constant share of the budget. */
const GUESS_RATIO = 4;

/** Algorithm 3 for each λ̂ from the largest down, which is from the cheapest up, and again while the budget lasts. */
export function guessDiagonals(algorithm: SeededDiagonal, known: Alignment, budget: Budget): Alignment {
  const { instance } = algorithm;
  let best = known;
  const lambdas = lambdaGuesses(instance, Math.max(1, best.matched));
  for (let repeat = 0; repeat < Math.log2(instance.n); repeat++) {
    for (const lambda of lambdas) {
      if (budget.exhausted) return best;
      best = longer(best, algorithm.run(lambda, best.matched, budget));
    }
  }
  return best;
}

/** Algorithm 4 for each L̂ that promises more than is known, from the largest down, which is from the cheapest up. */
export function guessBlocks(instance: Instance, known: Alignment, budget: Budget): Alignment {
  const { n, T, upperBound } = instance;
  let best = known;
  let pairEstimates: Float32Array | undefined;
  // Inequality (6): Algorithm 1 covers any L up to n^0.6 T^0.2.
  const lengths = descending(upperBound, (n ** 0.6 * T ** 0.2) / GUESS_RATIO, GUESS_RATIO);
  const work = budget.remainingWork;
  for (const length of lengths) {
    if (promisedPairs(instance, length, work) <= best.matched || budget.exhausted) break;
    pairEstimates ??= estimatePairs(instance, budget.slice(ESTIMATING_SHARE));
    const share = length === lengths.at(-1) ? 1 : GUESS_SHARE;
    best = longer(best, sampledBlocks(instance, pairEstimates, length, budget.slice(share)));
  }
  return best;
}

function estimatePairs(instance: Instance, budget: Budget): Float32Array {
  return estimateMatchingPairs(instance, affordableQ(instance, budget.remainingWork * PATHS_SHARE), budget);
}

/** L ≤ λ ≤ min(M, Tm) */
function lambdaGuesses({ matchingPairs, grid }: Instance, length: number): number[] {
  return descending(Math.min(matchingPairs, grid.cells * grid.size), length, 2);
}

/** One of these is within `ratio` of any value from `least` to `most`. */
function descending(most: number, least: number, ratio: number): number[] {
  const values = [];
  for (let value = most; value >= least; value /= ratio) values.push(value);
  return values;
}
