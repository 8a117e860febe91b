// A sequential sign test, read backwards from the end of the runs. One test finds a steady shift and a change point.

/** Where a value has moved, this share of the pairs show it. By chance, at most half do. */
export const CONSISTENT_SHARE = 0.9;

/** By Ville's inequality, chance passes the test no more often than this, wherever the change is taken to start. */
const SIGNIFICANCE = 1e-4;

/** So many pairs are enough if each shows the change beyond doubt. */
export const FEW_PAIRS = 3;

const NEEDED = -Math.log(SIGNIFICANCE);

/** What a pair says of a change, as a log-likelihood ratio. */
export const Vote = {
  against: Math.log(2 * (1 - CONSISTENT_SHARE)),
  for: Math.log(2 * CONSISTENT_SHARE),
  beyondDoubt: Math.ceil(NEEDED) / FEW_PAIRS,
} as const;

/** The fewest pairs that can pass by their signs alone. */
export const MIN_TESTED_PAIRS = Math.ceil(NEEDED / Vote.for);

/** The index from which the votes show a change that lasts to the end, if they do. */
export function changePoint(votes: readonly number[]): number | undefined {
  let start: number | undefined;
  for (let at = votes.length - 1, sum = 0, best = NEEDED; at >= 0; at--) {
    sum += votes[at];
    if (sum >= best) [start, best] = [at, sum];
  }
  return start;
}
