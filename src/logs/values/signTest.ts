// A sequential sign test, read backwards from the end of the runs. One test finds a steady shift and a change point.

/** The share of pairs that is expected to show a real change. By chance, at most half do. */
export const CONSISTENT_SHARE = 0.9;

/** By Ville's inequality, chance passes the test no more often than this, wherever the change is taken to start. */
const SIGNIFICANCE = 1e-4;

/** The number of pairs that pass the test if each shows the change beyond doubt. */
export const FEW_PAIRS = 3;

/** The sum of log-likelihood ratios that passes the test. */
const EVIDENCE_NEEDED = -Math.log(SIGNIFICANCE);

/** The evidence of one pair for a change, as a log-likelihood ratio. */
export const Evidence = {
  against: Math.log(2 * (1 - CONSISTENT_SHARE)),
  for: Math.log(2 * CONSISTENT_SHARE),
  beyondDoubt: Math.ceil(EVIDENCE_NEEDED) / FEW_PAIRS,
} as const;

/** The fewest pairs that can pass by their signs alone. */
export const MIN_TESTED_PAIRS = Math.ceil(EVIDENCE_NEEDED / Evidence.for);

/** The index from which the pairs show a change that lasts to the end, if there is one. */
export function changePoint(evidence: readonly number[]): number | undefined {
  let start: number | undefined;
  for (let at = evidence.length - 1, sum = 0, best = EVIDENCE_NEEDED; at >= 0; at--) {
    sum += evidence[at];
    if (sum >= best) [start, best] = [at, sum];
  }
  return start;
}
