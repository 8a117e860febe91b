import { longer } from '../../alignment';
import type { Budget } from '../../budget';
import { wholeBlock } from '../../sequences/blocks';
import { matchBestSymbol } from '../shared/singleSymbol';
import { affordableBeta, type Approximation } from './basic';
import type { Instance } from './instance';

/** What Hunt–Szymanski typically takes for a symbol of a, and for a matching pair. */
const ROW_WORK = 6;
const PAIR_WORK = 4;

/** The share of the budget to plan for. The rest is a margin for more matching pairs than expected. */
const PLANNED_SHARE = 0.8;

/**
 * The size of a first, small sample relative to the planned one. It finishes even if every pair costs a binary search.
 */
const SAFE_SAMPLE_SHARE = 1 / 32;

/** An estimate of the work at which Algorithm 1 is exact. */
function exactWork({ problem, matchingPairs }: Instance): number {
  return (ROW_WORK * problem.a.length + PAIR_WORK * matchingPairs) / PLANNED_SHARE;
}

/**
 * Algorithm 1, for a short LCS: Lemma 7 wins when matching pairs are many, and Lemma 4 when they are few.
 * Lemma 4 keeps to `share` of the budget, unless the whole of it would make the result exact.
 */
export function shortLcs(instance: Instance, share: number, budget: Budget): Approximation {
  const { problem, basic } = instance;
  const single = matchBestSymbol(problem, budget);
  const work = exactWork(instance);
  const sampling = work <= budget.remainingWork ? budget : budget.slice(share);
  const sample = (allowedWork: number): Approximation =>
    basic.approximateOrMatchOne(wholeBlock(problem), affordableBeta(work, allowedWork), sampling);
  const planned = sampling.remainingWork;
  const safe = sample(planned * SAFE_SAMPLE_SHARE);
  const full = safe.exact ? safe : sample(planned);
  return full.exact ? full : { ...longer(longer(full, safe), single), exact: false };
}
