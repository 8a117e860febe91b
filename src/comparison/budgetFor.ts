import { createAligner } from '../lcs/aligner';
import type { BoundedAlignment, Problem } from '../lcs/alignment';
import { Budget } from '../lcs/budget';
import { DEFAULT_SEED, type BudgetSetting } from '../lcs/choices';

/** The default budget is this much work for each line of the longer side, which counts as at least so long. */
const WORK_PER_LINE = 64;
const MIN_LINES = 1_450_000;

/** What turning an alignment into a diff may take, for each line of the shorter side. */
const DIFF_MILLISECONDS_PER_LINE = 1.5e-5;
/** A limit on the clock leaves at most this share to that. */
const MAX_DIFF_SHARE = 0.25;

/** The budget for aligning a pair. Its clock starts now. */
export function budgetFor({ a, b }: Problem, allowance: BudgetSetting, isCancelled?: () => boolean): Budget {
  if (allowance === 'auto')
    return new Budget({ work: WORK_PER_LINE * Math.max(MIN_LINES, a.length, b.length), isCancelled });
  const forDiff = Math.min(a.length, b.length) * DIFF_MILLISECONDS_PER_LINE;
  return new Budget({ milliseconds: allowance - Math.min(forDiff, allowance * MAX_DIFF_SHARE), isCancelled });
}

/** What a comparison with no options matches, or else the same within another budget. */
export function alignByDefault(problem: Problem, budget = budgetFor(problem, 'auto')): BoundedAlignment {
  return createAligner(problem, { algorithm: 'auto', seed: DEFAULT_SEED }).improve(budget);
}
