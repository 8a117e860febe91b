// Naumovitz, "Very Efficient Approximation Algorithms to Edit Distance Problems", chapters 5 to 7.
//
// A query reads one item, and a draw classifies the items at one random place. The thresholds keep the queries under a
// tenth of the input while making enough draws for a useful estimate. Short inputs are solved exactly instead, and
// inputs with many repeated symbols get no estimate. The values are calibrated, not the paper's.
import type { Random } from '../../../support/random';
import { indexSequence, randomSpans, SampleIndex } from './birthday';
import { commonChain, transpose } from './boxes';
import { searchLoss } from './gapTests';
import { ULossIndicator, XLossIndicator } from './indicators';
import { partialAlign } from './partialAlign';
import { readWhole, type Sequence } from './sequence';

/** The share of all items that may be queried. The last draw may go a little beyond it. */
const QUERY_SHARE = 0.095;

/** Short sequences may cost more than their share, as fewer queries would say too little. */
const MIN_QUERIES = 180_000;

/** Inputs with at most this many items for each draw are read whole, as sampling would save little. */
const READ_WHOLE_PER_DRAW = 60;

/** The typical queries of one draw, including its part of the indexes and the box chain. */
const QUERIES_PER_DRAW = 550;

/** The most draws: enough to measure a loss of 5% with a relative error of about 6%. */
const DEFAULT_DRAWS = 5000;

/** Balances the indexes, which cost n ÷ stride, against the draws, which cost a few strides each. */
const STRIDE_FACTOR = 0.8;

/** The fewest draws. They are made even if indexing has used up the queries, as a few enormous lines can. */
const MIN_DRAWS = 64;

const MAX_REPEATED_SHARE = 0.05;

/** A small first sample checks for repeats. It reads spans, since repeats are often neighbours. */
const PILOT_SPANS = 64;
const PILOT_SPAN_LENGTH = 32;

/**
 * Estimates 2·LCS ÷ (items of a + items of b) from O(√(n · draws)) queries. Gives nothing if symbols repeat too often
 * for a collision to mean anything.
 */
export function estimateSimilarity(
  a: Sequence,
  b: Sequence,
  random: Random,
  maxDraws = DEFAULT_DRAWS,
): number | undefined {
  const total = a.length + b.length;
  if (total <= READ_WHOLE_PER_DRAW * maxDraws) return solveSmallBox(a, b);
  if ([a, b].some((side) => repeatsOften(pilotSample(side, random)))) return undefined;

  const maxQueries = Math.max(MIN_QUERIES, QUERY_SHARE * total);
  const plannedDraws = Math.min(maxDraws, Math.ceil(maxQueries / QUERIES_PER_DRAW));
  const stride = STRIDE_FACTOR * Math.sqrt(total / plannedDraws);
  const [indexOfA, indexOfB] = [a, b].map((side) => indexSequence(side, stride, random));
  if ([indexOfA, indexOfB].some(repeatsOften)) return undefined;

  const plane = { xs: a, ys: b, indexOfY: indexOfB, stride, random };
  const chain = partialAlign(plane, plannedDraws);
  const indicator = new ULossIndicator([
    new XLossIndicator(plane, chain),
    new XLossIndicator(
      { ...plane, xs: b, ys: a, indexOfY: indexOfA },
      { corners: chain.corners.map(transpose), slope: 1 / chain.slope },
    ),
  ]);
  const mayDraw = (): boolean =>
    indicator.draws < MIN_DRAWS || (indicator.draws < maxDraws && a.queries + b.queries < maxQueries);
  return 1 - searchLoss(indicator, mayDraw);
}

function solveSmallBox(a: Sequence, b: Sequence): number | undefined {
  const [xs, ys] = [readWhole(a), readWhole(b)];
  if ([xs, ys].some((items) => repeatsOften(new SampleIndex(items)))) return undefined;
  const total = xs.symbols.length + ys.symbols.length;
  return total === 0 ? 1 : (2 * commonChain(xs, ys).length) / total;
}

function pilotSample(side: Sequence, random: Random): SampleIndex {
  return new SampleIndex(
    side.read(randomSpans({ start: 0, end: side.length }, PILOT_SPANS, PILOT_SPAN_LENGTH, random)),
  );
}

function repeatsOften({ repeatedShare }: SampleIndex): boolean {
  return repeatedShare > MAX_REPEATED_SHARE;
}
