import { forEachRun, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { withKernelMemories } from '../corridor/memoryPool';
import { Strips } from '../corridor/strips';
import { Band } from '../exact/band';
import type { SymbolCensus } from '../sequences/symbolCensus';

/** Each group costs a pass over both sides. */
export const MAX_GROUPS = 32;

/** Symbols with more than this share of the lines are dealt first, largest first, so that the groups come out even. */
const HEAVY_SHARE = 1 / 1024;

/**
 * Splits the alphabet into groups and solves each on its own. Any alignment splits the same way, so the groups' LCS
 * lengths add up to a bound. Together, g groups cost a gth of the whole. The `known` alignment narrows their bands.
 */
export function symbolGroupsBound(
  problem: Problem,
  census: SymbolCensus,
  known: Alignment,
  groups: number,
  budget: Budget,
): number {
  const groupOf = dealSymbols(census, groups);
  const bounds = new Int32Array(groups);
  const matched = new Int32Array(groups);
  groupOf.forEach((group, symbol) => (bounds[group] += Math.min(census.inA[symbol], census.inB[symbol])));
  forEachRun(known, (aStart, _, length) => {
    for (let i = aStart; i < aStart + length; i++) matched[groupOf[problem.a[i]]]++;
  });

  const { a, b, alphabetSize } = problem;
  const [bufferA, bufferB] = [new Int32Array(a.length), new Int32Array(b.length)];
  for (let group = 0; group < groups && budget.spend((a.length + b.length) / 2); group++) {
    const part = { a: members(a, groupOf, group, bufferA), b: members(b, groupOf, group, bufferB), alphabetSize };
    const bound = withKernelMemories(() => new Band(Strips.load(part), matched[group] + 1).search(budget).upperBound);
    bounds[group] = Math.min(bounds[group], bound);
  }
  return bounds.reduce((sum, bound) => sum + bound);
}

function members(sequence: Int32Array, groupOf: Uint8Array, group: number, buffer: Int32Array): Int32Array {
  let size = 0;
  for (let at = 0; at < sequence.length; at++) {
    buffer[size] = sequence[at];
    size += Number(groupOf[sequence[at]] === group);
  }
  return buffer.subarray(0, size);
}

function dealSymbols({ inA, inB }: SymbolCensus, groups: number): Uint8Array {
  const weights = inA.map((count, symbol) => count + inB[symbol]);
  const heavyWeight = weights.reduce((sum, weight) => sum + weight, 0) * HEAVY_SHARE;
  const groupOf = new Uint8Array(weights.length);
  const loads = new Array<number>(groups).fill(0);
  const deal = (symbol: number): void => {
    let lightest = 0;
    for (let group = 1; group < groups; group++) if (loads[group] < loads[lightest]) lightest = group;
    groupOf[symbol] = lightest;
    loads[lightest] += weights[symbol];
  };

  const heavy: number[] = [];
  weights.forEach((weight, symbol) => weight > heavyWeight && heavy.push(symbol));
  heavy.sort((first, second) => weights[second] - weights[first]).forEach(deal);
  weights.forEach((weight, symbol) => weight > 0 && weight <= heavyWeight && deal(symbol));
  return groupOf;
}
