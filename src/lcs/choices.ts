/** `auto` is the anytime aligner. Any other name runs one paper's algorithm alone, so that it can be measured. */
export const ALGORITHM_NAMES = ['auto', 'budgeted', 'linear', 'small-alphabet'] as const;

export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

/** A limit on the clock in milliseconds, or `auto`: an amount of work that grows with the input. */
export type BudgetSetting = number | 'auto';

export const DEFAULT_SEED = 1;
