import { lowerBound } from '../../../support/binarySearch';
import type { Budget } from '../../budget';
import { frequency, searchWork, type Occurrences } from '../../sequences/occurrences';
import type { Instance } from './instance';

/** A node (σ, ℓ, r) is kept with probability 2^(ℓ+r) times this, over q. */
const NODE_OVERSAMPLING = 8;

const SYMBOL_WORK = 20;
const PATH_WORK = 1;

/** The stretches of one side that hold a symbol between 2^level and 2^(level + 1) times. */
type Level = number[];

/** A kept node (σ, ℓ, r) of Lemma 6's graph. */
interface Node {
  readonly symbol: number;
  /** 2^min(ℓ, r) */
  readonly common: number;
  /** 2^(ℓ+r) over the probability of keeping the node. */
  readonly weight: number;
  /** The neighbours on the side of b. */
  readonly columns: Level;
}

/** The q at which one sample of the graph is expected to take at most `work`. */
export function affordableQ({ matchingPairs }: Instance, work: number): number {
  return (NODE_OVERSAMPLING * PATH_WORK * matchingPairs) / work;
}

/** Lemma 6: for each cell, an estimate of its matching pairs M that is likely in [M/8 − q, 4M]. */
export function estimateMatchingPairs(instance: Instance, q: number, budget: Budget): Float32Array {
  const sample = (): Float32Array => {
    const sums = new Float32Array(instance.grid.cells);
    sampleGraph(instance, q, budget, (rowStart, { columns, weight }) => {
      for (const column of columns) sums[rowStart + column] += weight;
    });
    return sums;
  };
  const [x, y, z] = [sample(), sample(), sample()];
  const { cells, columns } = instance.grid;
  for (let rowStart = 0; rowStart < cells && budget.spend(2 * columns); rowStart += columns) {
    for (let cell = rowStart; cell < rowStart + columns; cell++) x[cell] = median(x[cell], y[cell], z[cell]);
  }
  return x;
}

/** For each cell, a symbol and a number of times that it occurs at least, on both sides of the block. */
export interface FrequentSymbols {
  readonly symbols: Int32Array;
  readonly counts: Int32Array;
}

/** Lemma 8: for a block of size m with M matching pairs, the count is likely at least (M − q) ÷ 16m. */
export function findFrequentSymbols(instance: Instance, q: number, repeats: number, budget: Budget): FrequentSymbols {
  const symbols = new Int32Array(instance.grid.cells);
  const counts = new Int32Array(instance.grid.cells);
  for (let repeat = 0; repeat < repeats; repeat++) {
    sampleGraph(instance, q, budget, (rowStart, { symbol, common, columns }) => {
      for (const column of columns) {
        if (counts[rowStart + column] >= common) continue;
        counts[rowStart + column] = common;
        symbols[rowStart + column] = symbol;
      }
    });
  }
  return { symbols, counts };
}

/** Steps 1 to 3 of Lemma 6. Builds the graph a symbol at a time, and visits each kept node once for each of its rows. */
function sampleGraph(
  instance: Instance,
  q: number,
  budget: Budget,
  visit: (rowStart: number, node: Node) => void,
): void {
  const { problem, grid, random } = instance;
  for (let symbol = 0; symbol < problem.alphabetSize && budget.spend(2); symbol++) {
    const pairs = frequency(problem.inA, symbol) * frequency(problem.inB, symbol);
    if (pairs === 0) continue;
    // No node of a symbol outweighs its pairs, so one draw can drop a rare symbol before its nodes are built.
    const symbolChance = keepChance(pairs, q);
    if (random.next() >= symbolChance) continue;
    const rowLevels = levelsOf(problem.inA, symbol, grid.size, budget);
    const columnLevels = levelsOf(problem.inB, symbol, grid.size, budget);
    for (const [l, rows] of rowLevels) {
      for (const [r, columns] of columnLevels) {
        const chance = keepChance(2 ** (l + r), q);
        if (random.next() * symbolChance >= chance) continue;
        const node = { symbol, common: 1 << Math.min(l, r), weight: 2 ** (l + r) / chance, columns };
        for (const row of rows) {
          if (!budget.spend(2 + columns.length * PATH_WORK)) return;
          visit(row * grid.columns, node);
        }
      }
    }
  }
}

function keepChance(pairs: number, q: number): number {
  return Math.min(1, (NODE_OVERSAMPLING * pairs) / q);
}

function levelsOf(
  { starts, positions }: Occurrences,
  symbol: number,
  size: number,
  budget: Budget,
): Map<number, Level> {
  const levels = new Map<number, Level>();
  const end = starts[symbol + 1];
  let work = SYMBOL_WORK;
  for (let at = starts[symbol]; at < end;) {
    const stretch = Math.floor(positions[at] / size);
    const limit = Math.min(end, at + size);
    const next = lowerBound(positions, (stretch + 1) * size, at + 1, limit);
    const level = 31 - Math.clz32(next - at);
    if (!levels.get(level)?.push(stretch)) levels.set(level, [stretch]);
    work += SYMBOL_WORK / 2 + searchWork(limit - at);
    at = next;
  }
  budget.spend(work);
  return levels;
}

function median(x: number, y: number, z: number): number {
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}
