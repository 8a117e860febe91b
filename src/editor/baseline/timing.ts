import type { BudgetSetting } from '../../lcs/choices';

/** The pause in typing after which the figure is brought up to date. */
export const DEBOUNCE_MILLISECONDS = 150;

/** The first figure after an edit comes from this much aligning, and the rest of the budget then improves it. */
const QUICK_MILLISECONDS = 80;

/** A thread with nothing to do for this long is ended. Its figure and marks stay. */
export const IDLE_MILLISECONDS = 60_000;

/** The wait before a changed file is read again, as a multiple of the time that the last read took. */
export const COOLDOWN_FACTOR = 3;

/** Splits a budget into the rounds that follow an edit. The first has a time limit, as the user is waiting. */
export function splitBudget(budgetSetting: BudgetSetting): BudgetSetting[] {
  if (budgetSetting === 'auto') return [QUICK_MILLISECONDS, budgetSetting];
  return budgetSetting > QUICK_MILLISECONDS
    ? [QUICK_MILLISECONDS, budgetSetting - QUICK_MILLISECONDS]
    : [budgetSetting];
}
