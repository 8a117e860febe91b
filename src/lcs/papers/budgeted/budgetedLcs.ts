import type { Algorithm } from '../../algorithm';
import { EMPTY_ALIGNMENT, longer, type Alignment, type Problem } from '../../alignment';
import type { Budget } from '../../budget';
import { thin } from '../shared/thinning';
import { frequentSymbols } from './frequentSymbols';
import { guessBlocks, guessDiagonals } from './guessing';
import { prepare, type Instance } from './instance';
import { SeededDiagonal } from './seededDiagonal';
import { shortLcs } from './shortLcs';

/** The work of one of the paper's T steps: the logarithms that its Õ hides. */
const STEP_WORK = 64;

/** There are T blocks, and a table of them takes 4 MB for each million. */
const MAX_T = 2 ** 21;

/** Ends a run that has no limit of its own. */
const MAX_WORK = 2 ** 32;

/** What preprocessing and Lemma 7 take for each position and each symbol of the alphabet. */
const LINEAR_WORK = 5;

/** With less than this many times the linear work, a slow machine may not get through it, so a thinned run goes first. */
const SAFE_MARGIN = 3;
const FALLBACK_SHARE = 0.05;

/** The work to plan for each position that survives thinning. */
const THINNED_WORK = 90;

/** The rest is for mapping a thinned result back. */
const THINNED_SHARE = 0.95;

/** Each step's share of what the ones before it have left. */
const SHARES = { shortLcs: 0.1, frequentSymbols: 0.15, mainDiagonal: 0.6, diagonals: 0.6, blocks: 0.7 };

/** The work at which T = n, from which on the paper's ratio holds. */
export function linearTimeWork({ a, b }: Problem): number {
  return STEP_WORK * Math.max(a.length, b.length);
}

/**
 * Theorem 1 of Bringmann, Cohen-Addad and Das, "A Linear-Time n^0.4-Approximation for Longest Common Subsequence":
 * within Õ(n^0.8 / T^0.4) of the LCS in time T. docs/algorithms.md lists the departures from the paper.
 */
export const budgetedLcs: Algorithm = (problem, outerBudget, random) => {
  const { a, b, alphabetSize } = problem;
  const budget = outerBudget.slice(1, MAX_WORK);
  if (budget.exhausted || a.length === 0 || b.length === 0) return EMPTY_ALIGNMENT;
  const work = budget.remainingWork;
  const margin = work / (LINEAR_WORK * (a.length + b.length + alphabetSize));
  if (margin >= SAFE_MARGIN) return bestOfFour(problem, budget, random);
  // Limited by work and not by a share of the time, so that it gets to its end on a busy machine too.
  const fallback = onThinned(problem, budget.slice(1, work * FALLBACK_SHARE), random);
  return longer(fallback, (margin < 1 ? onThinned : bestOfFour)(problem, budget, random));
};

const onThinned: Algorithm = (problem, budget, random) => {
  const rate = budget.remainingWork / (THINNED_WORK * (problem.a.length + problem.b.length));
  const thinned = thin(problem, rate, budget, random);
  return thinned.lift(bestOfFour(thinned, budget.slice(THINNED_SHARE), random));
};

/** Theorem 9: whatever the input, one of the four algorithms is in its regime. */
const bestOfFour: Algorithm = (problem, budget, random) => {
  const n = Math.max(problem.a.length, problem.b.length);
  const T = Math.min(Math.max(budget.remainingWork / STEP_WORK, n), n * n, MAX_T);
  const instance = n > 0 ? prepare(problem, T, budget, random) : undefined;
  if (!instance || instance.matchingPairs === 0) return EMPTY_ALIGNMENT;

  const { exact, ...first } = shortLcs(instance, SHARES.shortLcs, budget);
  return exact ? first : improveInBlocks(instance, first, budget);
};

function improveInBlocks(instance: Instance, first: Alignment, budget: Budget): Alignment {
  const diagonals = new SeededDiagonal(instance);
  const steps: ((best: Alignment) => Alignment)[] = [
    (): Alignment => frequentSymbols(instance, budget.slice(SHARES.frequentSymbols)),
    // Two versions of one file tend to start together, so the first block is a seed without a test.
    (): Alignment => diagonals.alongDiagonal(0, budget.slice(SHARES.mainDiagonal)),
    (best): Alignment => guessDiagonals(diagonals, best, budget.slice(SHARES.diagonals)),
    (best): Alignment => guessBlocks(instance, best, budget.slice(SHARES.blocks)),
    (best): Alignment => guessDiagonals(diagonals, best, budget),
  ];
  let best = first;
  for (const step of steps) {
    if (best.matched === instance.upperBound || budget.exhausted) break;
    best = longer(best, step(best));
  }
  return best;
}
