// The thresholds fit the paper's algorithms into a budget. With ample work they run on the whole input. With less they
// run on samples of growing size, so that there is a result whenever the budget ends.
import type { Algorithm } from '../../algorithm';
import { EMPTY_ALIGNMENT, longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { indexProblem, type IndexedProblem } from '../../sequences/occurrences';
import { blockToBlock } from './blockToBlock';
import { boundedSample, rootSample } from './firstOccurrence';
import { lowFrequencies, splitByFrequency } from './frequencySplit';
import { DELTA, paddedLength } from './parameters';
import { DIAGONAL_WORK, randomShifting, withoutShifting } from './randomShifting';
import { reduce } from './reduction';

/** The work to plan for each line of the whole input, and for each line of a sample, which has to be drawn too. */
const WHOLE_WORK = 40;
const SAMPLED_WORK = 80;

/** The main diagonal's share of the budget: the larger one if that covers every block. */
const DIAGONAL_SHARES = { whole: 0.6, partial: 0.3 };

/** With this multiple of the work for the whole input, no sample is needed: even a slow machine finishes. */
const SAFE_MARGIN = 3;

/** The work for the first sample: a share of the budget, with a minimum. */
const FIRST_SAMPLE_SHARE = 0.05;
const MIN_SAMPLE_WORK = 20_000;

/** The share of a sample's budget for solving it. The rest is for mapping the result back. */
const SOLVING_SHARE = 0.9;

/** Each step's share of what the ones before it have left. */
const SHARES = { rootSample: 0.25, lowFrequencies: 0.25, blocks: 0.85, blockToBlock: 0.8 };

/**
 * Hajiaghayi, Seddighin, Seddighin and Sun, "Approximating LCS in Linear Time: Beating the √n Barrier": within
 * O(n^0.497956) of the LCS in expectation. docs/algorithms.md lists the departures from the paper.
 */
export const linearLcs: Algorithm = (problem, budget, random) => {
  const { a, b } = problem;
  const shorter = Math.min(a.length, b.length);
  if (budget.exhausted || shorter === 0) return EMPTY_ALIGNMENT;
  const fits = 2 * shorter * DIAGONAL_WORK <= budget.remainingWork * DIAGONAL_SHARES.whole;
  // First because it needs no index, and has pairs to show after one block.
  const first = withoutShifting(problem, budget.slice(fits ? DIAGONAL_SHARES.whole : DIAGONAL_SHARES.partial));
  return first.matched === shorter ? first : longer(first, onGrowingSamples(problem, budget, random));
};

/** An interrupted attempt finds little, so each sample is sized by the measured speed of the one before. */
const onGrowingSamples: Algorithm = (problem, budget, random) => {
  const wholeWork = WHOLE_WORK * (problem.a.length + problem.b.length);
  const available = budget.remainingWork;
  if (available >= wholeWork * SAFE_MARGIN) return bestOfAll(problem, budget, random);
  let best = EMPTY_ALIGNMENT;
  let work = Math.min(available, Math.max(available * FIRST_SAMPLE_SHARE, MIN_SAMPLE_WORK));
  for (let lastWork = 0; work > lastWork;) {
    if (work >= wholeWork) return longer(best, bestOfAll(problem, budget, random));
    const before = budget.remainingWork;
    const slice = budget.slice(1, work);
    best = longer(best, onSample(problem, slice, random));
    const left = budget.remainingWork;
    const speed = slice.spent < before - left ? slice.spent / (before - left) : 1;
    [lastWork, work] = [work, left * speed];
  }
  return best;
};

const onSample: Algorithm = (problem, budget, random) => {
  const size = budget.remainingWork / (2 * SAMPLED_WORK);
  if (size < 1) return EMPTY_ALIGNMENT;
  const sample = reduce(problem, size, budget, random);
  return sample.lift(bestOfAll(sample, budget.slice(SOLVING_SHARE), random));
};

/** Theorem 5.1: whatever the input, one of the algorithms is in its regime. A step that cannot win is skipped. */
const bestOfAll: Algorithm = (input, budget, random) => {
  const problem = budget.exhausted ? undefined : indexProblem(input, budget);
  const split = problem && splitByFrequency(problem, budget);
  if (!split || split.upperBound === 0) return EMPTY_ALIGNMENT;
  const shortBound = Math.min(split.upperBound, paddedLength(problem) ** (1 - DELTA));

  let best = rootSample(problem, budget.slice(SHARES.rootSample), random);
  // The more of the possible matches are low, the more of the budget they get.
  const lowShare = 1 - split.high.upperBound / split.upperBound;
  best = longer(best, lowFrequencies(split, budget.slice(Math.max(lowShare, SHARES.lowFrequencies)), random));
  if (best.matched < split.high.upperBound && !budget.exhausted)
    best = longer(best, inBlocks(problem, budget.slice(SHARES.blocks), random));
  if (best.matched < Math.sqrt(shortBound) && !budget.exhausted)
    best = longer(best, boundedSample(problem, shortBound, budget, random));
  return best;
};

/** Algorithm 6, for a long LCS over few symbols: the better of Algorithms 3 and 4. */
export function inBlocks(problem: IndexedProblem, budget: Budget, random: Random): Alignment {
  const repeated = blockToBlock(problem, budget.slice(SHARES.blockToBlock), random);
  return longer(repeated, randomShifting(problem, budget, random));
}
