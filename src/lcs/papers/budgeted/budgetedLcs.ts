import type { Algorithm } from '../../algorithm';
import { EMPTY_ALIGNMENT, longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { thin } from '../shared/thinning';
import { forecastPairs } from './alignBlocks';
import { frequentSymbols } from './frequentSymbols';
import { guessBlocks, guessDiagonals } from './guessing';
import { prepare, type Instance } from './instance';
import { hasSparseAlphabet, linearTimeWork, preparingWork, timeSteps, workLimit } from './linearTime';
import { promisedPairs } from './sampledBlocks';
import { SeededDiagonal } from './seededDiagonal';
import { shortLcs } from './shortLcs';

/**
 * If the budget is below this multiple of the preprocessing work, a slow machine may not finish preprocessing. A
 * thinned copy of the input is then solved first, as a fallback.
 */
const SAFE_MARGIN = 3;
const FALLBACK_SHARE = 0.05;

/** The work to plan for each position that survives thinning. */
const THINNED_WORK = 90;

/** The share of the budget for solving a thinned input. The rest is for mapping the result back. */
const THINNED_SHARE = 0.95;

/** Each step's share of what the ones before it have left. */
const SHARES = { shortLcs: 0.1, frequentSymbols: 0.25, mainDiagonal: 0.7, blocks: 0.75 };

/**
 * Theorem 1 of Bringmann, Cohen-Addad and Das, "A Linear-Time n^0.4-Approximation for Longest Common Subsequence":
 * within Õ(n^0.8 / T^0.4) of the LCS in time T. docs/algorithms.md lists the departures from the paper.
 */
export const budgetedLcs: Algorithm = (problem, outerBudget, random) => {
  const budget = outerBudget.slice(1, workLimit(problem));
  if (budget.exhausted || problem.a.length === 0 || problem.b.length === 0) return EMPTY_ALIGNMENT;
  const work = budget.remainingWork;
  const margin = work / preparingWork(problem);
  if (work >= linearTimeWork(problem) || margin >= SAFE_MARGIN) return onWhole(problem, budget, random);
  // Limited by work and not by a share of the time, so that it gets to its end on a busy machine too.
  const fallback = onThinned(problem, budget.slice(1, work * FALLBACK_SHARE), random);
  return longer(fallback, (margin < 1 ? onThinned : onWhole)(problem, budget, random));
};

const onWhole: Algorithm = (problem, budget, random) => {
  if (!hasSparseAlphabet(problem)) return bestOfFour(problem, budget, random);
  // Thinning at rate 1 keeps every position, and only renames the symbols.
  const renamed = thin(problem, 1, budget, random);
  return renamed.lift(bestOfFour(renamed, budget, random));
};

const onThinned: Algorithm = (problem, budget, random) => {
  const rate = budget.remainingWork / (THINNED_WORK * (problem.a.length + problem.b.length));
  const thinned = thin(problem, rate, budget, random);
  return thinned.lift(bestOfFour(thinned, budget.slice(THINNED_SHARE), random));
};

/** Theorem 9: whatever the input, one of the four algorithms is in its regime. */
const bestOfFour: Algorithm = (problem, budget, random) => {
  const n = Math.max(problem.a.length, problem.b.length);
  const T = timeSteps(n, budget.remainingWork);
  const instance = n > 0 ? prepare(problem, T, budget, random) : undefined;
  if (!instance || instance.matchingPairs === 0) return EMPTY_ALIGNMENT;

  const { exact, ...first } = shortLcs(instance, SHARES.shortLcs, budget);
  return exact ? first : improveInBlocks(instance, first, budget);
};

function improveInBlocks(instance: Instance, first: Alignment, budget: Budget): Alignment {
  const { grid, upperBound } = instance;
  const diagonals = new SeededDiagonal(instance);
  let best = first;
  const attempt = (share: number, step: (part: Budget) => Alignment): void => {
    if (best.matched < upperBound && !budget.exhausted) best = longer(best, step(budget.slice(share)));
  };

  attempt(SHARES.frequentSymbols, (part) => frequentSymbols(instance, part));
  // Two versions of one file tend to start together, so the first block is a seed without a test.
  // It is no part of the guarantee, and gives way when Algorithm 4 promises more for the same work.
  attempt(SHARES.mainDiagonal, (part) => {
    const promised = promisedPairs(instance, upperBound, part.remainingWork);
    const isWorthwhile = forecastPairs(instance, grid.diagonal(0), part) >= promised;
    return isWorthwhile ? diagonals.alongDiagonal(0, part) : EMPTY_ALIGNMENT;
  });
  // Algorithm 4 spends nothing if it promises nothing, so it goes before Algorithm 3, which uses up any budget.
  attempt(SHARES.blocks, (part) => guessBlocks(instance, best, part));
  attempt(1, (part) => guessDiagonals(diagonals, best, part));
  return best;
}
