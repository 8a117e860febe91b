import { createAligner } from '../lcs/aligner';
import type { BoundedAlignment, Problem } from '../lcs/alignment';
import { Budget } from '../lcs/budget';
import { DEFAULT_SEED, type BudgetSetting } from '../lcs/choices';

/** The default budget is `WORK_PER_LINE` for each line of the longer side, and at least that of `MIN_LINES` lines. */
const WORK_PER_LINE = 64;
const MIN_LINES = 1_450_000;

/** The time reserved for turning an alignment into a diff, for each line of the shorter side. */
const DIFF_MILLISECONDS_PER_LINE = 1.5e-5;
/** The largest share of a time limit that is reserved for the diff. */
const MAX_DIFF_SHARE = 0.25;

/** The budget for aligning a pair. Its clock starts now. */
export function budgetFor({ a, b }: Problem, setting: BudgetSetting, isCancelled?: () => boolean): Budget {
  if (setting === 'auto')
    return new Budget({ work: WORK_PER_LINE * Math.max(MIN_LINES, a.length, b.length), isCancelled });
  const forDiff = Math.min(a.length, b.length) * DIFF_MILLISECONDS_PER_LINE;
  return new Budget({ milliseconds: setting - Math.min(forDiff, setting * MAX_DIFF_SHARE), isCancelled });
}

/** Aligns with the default algorithm and seed. */
export function alignByDefault(problem: Problem, budget = budgetFor(problem, 'auto')): BoundedAlignment {
  return createAligner(problem, { algorithm: 'auto', seed: DEFAULT_SEED }).improve(budget);
}
