import { forEachRange, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { withKernelMemories } from '../corridor/memoryPool';
import { Strips } from '../corridor/strips';
import { Band } from '../exact/band';
import type { SymbolStatistics } from '../sequences/symbolStatistics';

/** More groups prove hardly more than the counts of their symbols do. */
export const MAX_GROUPS = 32;

/** Symbols with more than this share of the lines are assigned first, largest first, to balance the groups. */
const HEAVY_SHARE = 1 / 1024;

/**
 * Splits the alphabet into groups and solves each on its own. Any alignment splits the same way, so the groups' LCS
 * lengths add up to a bound. Solving g groups costs 1/g of solving the whole. `known` narrows their bands.
 */
export function symbolGroupsBound(
  problem: Problem,
  statistics: SymbolStatistics,
  known: Alignment,
  groups: number,
  budget: Budget,
): number {
  const groupOf = assignGroups(statistics, groups);
  const bounds = new Int32Array(groups);
  const matched = new Int32Array(groups);
  groupOf.forEach((group, symbol) => (bounds[group] += Math.min(statistics.inA[symbol], statistics.inB[symbol])));
  forEachRange(known, (aStart, _, length) => {
    for (let i = aStart; i < aStart + length; i++) matched[groupOf[problem.a[i]]]++;
  });

  const { a, b, alphabetSize } = problem;
  const [ofA, ofB] = [byGroup(a, statistics.inA, groupOf, groups), byGroup(b, statistics.inB, groupOf, groups)];
  for (let group = 0; group < groups && budget.spend((a.length + b.length) / 2); group++) {
    const part = { a: ofA[group], b: ofB[group], alphabetSize };
    const bound = withKernelMemories(() => new Band(Strips.load(part), matched[group] + 1).search(budget).upperBound);
    bounds[group] = Math.min(bounds[group], bound);
  }
  return bounds.reduce((sum, bound) => sum + bound);
}

/** A counting sort. `counts` are those of the sequence's symbols. */
function byGroup(sequence: Int32Array, counts: Int32Array, groupOf: Uint8Array, groups: number): Int32Array[] {
  const sizes = new Int32Array(groups);
  groupOf.forEach((group, symbol) => (sizes[group] += counts[symbol]));
  const next = new Int32Array(groups);
  for (let group = 1; group < groups; group++) next[group] = next[group - 1] + sizes[group - 1];
  const sorted = new Int32Array(sequence.length);
  for (let at = 0; at < sequence.length; at++) sorted[next[groupOf[sequence[at]]]++] = sequence[at];
  return Array.from(next, (end, group) => sorted.subarray(end - sizes[group], end));
}

function assignGroups({ inA, inB }: SymbolStatistics, groups: number): Uint8Array {
  const weights = inA.map((count, symbol) => count + inB[symbol]);
  const heavyWeight = weights.reduce((sum, weight) => sum + weight, 0) * HEAVY_SHARE;
  const groupOf = new Uint8Array(weights.length);
  const loads = new Array<number>(groups).fill(0);
  const assign = (symbol: number): void => {
    let lightest = 0;
    for (let group = 1; group < groups; group++) if (loads[group] < loads[lightest]) lightest = group;
    groupOf[symbol] = lightest;
    loads[lightest] += weights[symbol];
  };

  const heavy: number[] = [];
  weights.forEach((weight, symbol) => weight > heavyWeight && heavy.push(symbol));
  heavy.sort((first, second) => weights[second] - weights[first]).forEach(assign);
  weights.forEach((weight, symbol) => weight > 0 && weight <= heavyWeight && assign(symbol));
  return groupOf;
}
