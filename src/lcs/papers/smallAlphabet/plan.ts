import type { Budget } from '../../budget';

/** Takes ranges of matched pairs, in order: i in x and j in y. */
export interface PairSink {
  add(i: number, j: number, length: number): void;
}

/** The work of finding one matched pair and of the fresh memory that holds it. */
export const PAIR_WORK = 16;

/** A common subsequence of known length. Its pairs cost more than the search, so only the winner's are written. */
export interface Plan {
  readonly length: number;
  /** The work of `write`. */
  readonly work: number;
  /** May write fewer pairs if the budget ends. */
  write(sink: PairSink, budget: Budget): void;
}

/** The first wins a tie. */
export function longerPlan(first: Plan | undefined, second: Plan | undefined): Plan | undefined {
  return (second?.length ?? 0) > (first?.length ?? 0) ? second : first;
}

/** The part of a budget that leaves `work` for later. */
export function reserving(work: number, budget: Budget): Budget {
  const remaining = budget.remainingWork;
  return remaining > work ? budget.slice(1 - work / remaining) : budget.slice(1, 0);
}
