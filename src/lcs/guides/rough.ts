// The first alignment. It takes a few cheap passes, and a smaller budget gives a little less of it, never nothing.
import type { Random } from '../../support/random';
import { runCount, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { linearLcs } from '../papers/linear/linearLcs';
import { fillGaps } from './fillGaps';
import type { GuideMaker } from './sketch';

/** The work of making a sketch and filling its gaps, for each line of either side. */
export const ROUGH_WORK_PER_LINE = 4;
/** With work for less of the pair than this, sampling all of it finds more. */
const MIN_SKETCHED_SHARE = 0.1;
const GUIDE_SHARES = { sampled: 0.25, sketched: 0.7 };
/** Between runs of this many lines, filling gaps greedily is far quicker than polishing and nearly as good. */
const LONG_RUN_LINES = 8;

/** For a budget that cannot sketch the whole pair: aligns as much of its start as it can. */
export function alignStart(problem: Problem, makeGuide: GuideMaker, budget: Budget, random: Random): Alignment {
  const { a, b, alphabetSize } = problem;
  const share = budget.remainingWork / (a.length + b.length) / ROUGH_WORK_PER_LINE;
  if (share < MIN_SKETCHED_SHARE)
    return fillGaps(problem, linearLcs(problem, budget.slice(GUIDE_SHARES.sampled), random), budget);
  const start = { a: a.subarray(0, a.length * share), b: b.subarray(0, b.length * share), alphabetSize };
  return fillGaps(problem, makeGuide(start, budget.slice(GUIDE_SHARES.sketched), random).path, budget);
}

export function fillsQuickly(guide: Alignment): boolean {
  return guide.matched >= runCount(guide) * LONG_RUN_LINES;
}
