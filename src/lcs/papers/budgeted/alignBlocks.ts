import type { Budget } from '../../budget';
import { frequency, searchWork, seek } from '../../sequences/occurrences';
import { joinBlocks } from '../shared/blockSequence';
import { affordableBeta, type Approximation } from './basic';
import type { Instance } from './instance';

/** What Hunt–Szymanski typically takes, within a block, for a symbol of a and for a matching pair. */
const ROW_WORK = 20;
const PAIR_WORK = 3;

/** How many positions of each block are sampled to estimate its work. */
const PROBES = 4;

/** The share of the budget to plan for. The rest is a margin for an estimate that is too low. */
const PLANNED_SHARE = 0.8;

/** A forecast aligns one block in this many. */
const FORECAST_STRIDE = 32;

/** Lemma 4 on each block of a sequence, at the β that the budget affords. Exact if every block is solved in full. */
export function alignBlocks(instance: Instance, cells: readonly number[], budget: Budget): Approximation {
  const { grid, basic } = instance;
  const beta = affordableBeta(estimateWork(instance, cells, budget), budget.remainingWork * PLANNED_SHARE);
  const joined = joinBlocks(cells, budget, (cell) => basic.approximateOrMatchOne(grid.block(cell), beta, budget));
  return { ...joined, exact: beta === 1 && !budget.exhausted };
}

/** Estimates what `alignBlocks` would match, by aligning a few blocks with a proportional share of the budget. */
export function forecastPairs(instance: Instance, cells: readonly number[], budget: Budget): number {
  const count = Math.ceil(cells.length / FORECAST_STRIDE);
  const spacing = cells.length / count;
  const few = Array.from({ length: count }, (_, at) => cells[Math.floor((at + 1 / 2) * spacing)]);
  return spacing * alignBlocks(instance, few, budget.slice(1 / spacing)).matched;
}

/** Takes the place of the guess μ̂, which only bounds the matching pairs of the sequence. */
function estimateWork({ problem, grid, random }: Instance, cells: readonly number[], budget: Budget): number {
  let work = 0;
  for (const cell of cells) {
    const { aStart, aEnd, bStart, bEnd } = grid.block(cell);
    for (let probe = 0; probe < PROBES; probe++) {
      const symbol = problem.a[aStart + random.below(aEnd - aStart)];
      const pairs = seek(problem.inB, symbol, bEnd) - seek(problem.inB, symbol, bStart);
      const rowWork = ROW_WORK + 2 * searchWork(frequency(problem.inB, symbol));
      work += ((rowWork + PAIR_WORK * pairs) * (aEnd - aStart)) / PROBES;
      budget.spend(rowWork);
    }
  }
  return work;
}
