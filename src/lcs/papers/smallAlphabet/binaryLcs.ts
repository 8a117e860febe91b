import type { Budget } from '../../budget';
import type { Bits } from './bits';
import type { Strings } from './embedding';
import { Grid, type Band } from './rectangles/grid';
import { NarrowCorridor } from './rectangles/narrowCorridor';
import { nearlySquareBands } from './rectangles/nearlySquare';
import { longerPlan, PAIR_WORK, reserving, type Plan } from './plan';
import { chainWork, longestChain, type Chain } from './rectangles/rectangleChain';
import type { Reduction } from './reductions';
import { structureBands } from './rectangles/structure';
import { trivialBands } from './rectangles/trivial';

/** Certifies one kind of rectangle. */
export type Covering = (grid: Grid, budget: Budget) => Band[];

/** Algorithm 1, the cheapest kind first. */
export const FULL_COVERING: readonly Covering[] = [trivialBands, structureBands, nearlySquareBands];

/** Works on the strings that section 6 leaves, with x the shorter. */
export type BinarySolver = (strings: Strings, shape: Reduction['shape'], budget: Budget) => Plan | undefined;

/** Lemma 6.2. The rectangles are chained in every case, since they often beat what is promised. */
export const binaryLcs: BinarySolver = ({ x, y }, shape, budget) => {
  const grid = new Grid(x, y);
  if (budget.remainingWork < chainWork(grid)) return undefined;
  const chain = chainRectangles(grid, FULL_COVERING, budget);
  return shape === 'crossed' ? longerPlan(chain, crossedLcs(x, y, budget)) : chain;
};

/**
 * An outline of the chain: one pair near the first corner of each rectangle. It skips the costly nearly-square kind.
 */
export const binaryOutline: BinarySolver = ({ x, y }, _shape, budget) => {
  const corners = chainRectangles(new Grid(x, y), [trivialBands, structureBands], budget).areas.flatMap((area) => {
    const j = y.next(x.at(area.aStart), area.bStart);
    return j < area.bEnd ? [[area.aStart, j]] : [];
  });
  return { length: corners.length, work: 0, write: (sink) => corners.forEach(([i, j]) => sink.add(i, j, 1)) };
};

/** Theorem 3.2: cover the table with certified rectangles, and chain them. */
export function chainRectangles(grid: Grid, coverings: readonly Covering[], budget: Budget): Chain {
  const covering = reserving(chainWork(grid), budget);
  const bands = coverings.flatMap((cover) => cover(grid, covering));
  return longestChain(grid, bands, budget);
}

/** In place of Lemma 6.1. */
function crossedLcs(x: Bits, y: Bits, budget: Budget): Plan | undefined {
  const corridor = new NarrowCorridor(x, y, x.length);
  const pass = corridor.passWork(y.length);
  if (budget.remainingWork < corridor.loadWork + pass.measure + pass.write) return undefined;
  const area = { aStart: 0, aEnd: x.length, bStart: 0, bEnd: y.length };
  const length = corridor.measure(area, budget);
  return {
    length,
    work: pass.write + length * PAIR_WORK,
    write: (sink, writing) => corridor.write(area, sink, writing),
  };
}
