import { longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { affordableQ, estimateMatchingPairs } from './frequencyGraph';
import type { Instance } from './instance';
import { blockRate, sampledBlocks, type Guess } from './sampledBlocks';
import type { SeededDiagonal } from './seededDiagonal';

// Parameter guessing (Section 5.2): the guesses that the known bounds allow, the most promising first.

const ESTIMATING_SHARE = 0.3;

/** The estimate is planned to fill this much of its slice. */
const PLANNING_SHARE = 0.25;

/** Each guess for Algorithm 4 is stopped after this share of what is left. */
const GUESS_SHARE = 0.5;

/** Coarser than the paper's 2, because Algorithm 4 has three parameters to guess. */
const GUESS_RATIO = 4;

/** Algorithm 3 for each λ̂ from the largest down, which is from the cheapest up, and again while the budget lasts. */
export function guessDiagonals(algorithm: SeededDiagonal, known: Alignment, budget: Budget): Alignment {
  const { instance } = algorithm;
  let best = known;
  const lambdas = lambdaGuesses(instance, Math.max(1, best.matched), 2);
  for (let repeat = 0; repeat < Math.log2(instance.n); repeat++) {
    for (const lambda of lambdas) {
      if (budget.exhausted) return best;
      best = longer(best, algorithm.run(lambda, best.matched, budget));
    }
  }
  return best;
}

/** Algorithm 4 for each guess that promises more than is known. */
export function guessBlocks(instance: Instance, known: Alignment, budget: Budget): Alignment {
  let best = known;
  let pairEstimates: Float32Array | undefined;
  const work = budget.remainingWork * GUESS_SHARE;
  // A share p of the blocks holds a share p of the LCS.
  const promise = (guess: Guess): number => blockRate(instance, guess, work) * guess.length;
  const guesses = allGuesses(instance, Math.max(1, known.matched)).filter((guess) => promise(guess) > known.matched);
  for (const guess of guesses.sort((x, y) => promise(y) - promise(x))) {
    if (promise(guess) <= best.matched || budget.exhausted) break;
    pairEstimates ??= estimatePairs(instance, budget.slice(ESTIMATING_SHARE));
    best = longer(best, sampledBlocks(instance, pairEstimates, guess, budget.slice(GUESS_SHARE)));
  }
  return best;
}

function estimatePairs(instance: Instance, budget: Budget): Float32Array {
  return estimateMatchingPairs(instance, affordableQ(instance, budget.remainingWork * PLANNING_SHARE), budget);
}

function allGuesses(instance: Instance, leastLength: number): Guess[] {
  const { n, matchingPairs, upperBound, grid } = instance;
  // Inequality (3): the diagonals share the matching pairs.
  const leastMu = matchingPairs / (grid.rows + grid.columns);
  const mus = descending(Math.min(matchingPairs, n * grid.size), leastMu, GUESS_RATIO);
  return descending(upperBound, leastLength, GUESS_RATIO).flatMap((length) =>
    lambdaGuesses(instance, length, GUESS_RATIO).flatMap((lambda) => mus.map((mu) => ({ length, lambda, mu }))),
  );
}

/** L ≤ λ ≤ min(M, Tm) */
function lambdaGuesses({ matchingPairs, grid }: Instance, length: number, ratio: number): number[] {
  return descending(Math.min(matchingPairs, grid.cells * grid.size), length, ratio);
}

/** One of these is within `ratio` of any value from `least` to `most`. */
function descending(most: number, least: number, ratio: number): number[] {
  const values = [];
  for (let value = most; value >= least; value /= ratio) values.push(value);
  return values;
}
