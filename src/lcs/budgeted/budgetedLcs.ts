import type { Algorithm } from '../algorithm';
import { EMPTY_ALIGNMENT, longer, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { frequentSymbols } from './frequentSymbols';
import { guessBlocks, guessDiagonals } from './guessing';
import { prepare, type Instance } from './instance';
import { exactWork, shortLcs } from './shortLcs';
import { thin } from './thinning';

/** The work of one of the paper's T steps: the logarithms that its Õ hides. */
const STEP_WORK = 64;

/** There are T blocks, and a table of them takes 4 MB for each million. */
const MAX_T = 2 ** 21;

/** Ends a run that has no limit of its own. */
const MAX_WORK = 2 ** 32;

/** With less work than this for each symbol, preprocessing would leave too little for the algorithms. */
const LEAST_SYMBOL_WORK = 6;

/** The work to plan for each symbol that survives thinning. */
const THINNED_SYMBOL_WORK = 40;

/** The rest is for mapping a thinned result back. */
const THINNED_SHARE = 0.95;

/** Each algorithm's share of what the ones before it have left. */
const SHARES = { shortLcs: 0.15, frequentSymbols: 0.15, diagonals: 0.85, blocks: 0.9 };

/**
 * Theorem 1 of Bringmann, Cohen-Addad and Das, "A Linear-Time n^0.4-Approximation for Longest Common Subsequence":
 * within Õ(n^0.8 / T^0.4) of the LCS in time T. docs/algorithms.md lists the departures from the paper.
 */
export const budgetedLcs: Algorithm = (problem, outerBudget, random) => {
  const budget = outerBudget.slice(1, MAX_WORK);
  const work = budget.remainingWork;
  const symbols = problem.a.length + problem.b.length;
  if (work === 0 || problem.a.length === 0 || problem.b.length === 0) return EMPTY_ALIGNMENT;
  if (work >= LEAST_SYMBOL_WORK * symbols + 2 * problem.alphabetSize) return bestOfFour(problem, budget, random);
  const thinned = thin(problem, work / (THINNED_SYMBOL_WORK * symbols), budget, random);
  return thinned.restore(bestOfFour(thinned.problem, budget.slice(THINNED_SHARE), random));
};

/** Theorem 9: whatever the input, one of the four algorithms is in its regime. */
const bestOfFour: Algorithm = (problem, budget, random) => {
  const n = Math.max(problem.a.length, problem.b.length);
  const T = Math.min(Math.max(budget.remainingWork / STEP_WORK, n), n * n, MAX_T);
  const instance = n > 0 ? prepare(problem, T, budget, random) : undefined;
  if (!instance || instance.matchingPairs === 0) return EMPTY_ALIGNMENT;

  const first = shortLcs(
    instance,
    exactWork(instance) <= budget.remainingWork ? budget : budget.slice(SHARES.shortLcs),
  );
  const best = { runs: first.runs, matched: first.matched };
  return first.exact ? best : improveInBlocks(instance, best, budget);
};

function improveInBlocks(instance: Instance, first: Alignment, budget: Budget): Alignment {
  const steps: ((best: Alignment) => Alignment)[] = [
    () => frequentSymbols(instance, budget.slice(SHARES.frequentSymbols)),
    (best) => guessDiagonals(instance, best, budget.slice(SHARES.diagonals)),
    (best) => guessBlocks(instance, best, budget.slice(SHARES.blocks)),
  ];
  let best = first;
  for (const step of steps) {
    if (best.matched === instance.upperBound || budget.exhausted) break;
    best = longer(best, step(best));
  }
  return best;
}
