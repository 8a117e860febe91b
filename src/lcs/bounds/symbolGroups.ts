import { forEachRun, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { Strips } from '../corridor/strips';
import { Band } from '../exact/band';
import type { Census } from '../shared/census';
import { keepSymbols } from '../shared/subproblem';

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
  census: Census,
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

  for (let group = 0; group < groups; group++) {
    if (!budget.spend((problem.a.length + problem.b.length) / 2)) break;
    const members = groupOf.map((other) => Number(other === group));
    const band = new Band(new Strips(keepSymbols(problem, members)), matched[group] + 1);
    bounds[group] = Math.min(bounds[group], band.search(budget).upperBound);
  }
  return bounds.reduce((sum, bound) => sum + bound);
}

function dealSymbols({ inA, inB }: Census, groups: number): Uint8Array {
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
