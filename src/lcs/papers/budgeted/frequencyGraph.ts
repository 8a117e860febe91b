import type { Budget } from '../../budget';
import { frequency } from '../../sequences/occurrences';
import type { Instance } from './instance';
import { Levels } from './levels';

/** A node (σ, ℓ, r) is kept with probability 2^(ℓ+r) times this, over q. */
const NODE_OVERSAMPLING = 8;

/** Stands for the O(log n) samples of which Lemma 6 takes the median. */
const MEDIAN_SAMPLES = 3;

const SYMBOL_WORK = 1;
const DRAW_WORK = 1;
const ROW_WORK = 1;
const PATH_WORK = 1;

/** A kept node (σ, ℓ, r) of Lemma 6's graph. */
interface Node {
  readonly symbol: number;
  /** 2^min(ℓ, r) */
  readonly common: number;
  /** 2^(ℓ+r) over the probability of keeping the node. */
  readonly weight: number;
  /** The neighbours on the side of b. */
  readonly columns: readonly number[];
  /** Which of the independent samples has kept it. */
  readonly sample: number;
}

/** The q at which the paths of one sample are expected to take at most `work`. Building the graph takes O(n) more. */
export function affordableQ({ matchingPairs }: Instance, work: number): number {
  return (NODE_OVERSAMPLING * PATH_WORK * matchingPairs) / work;
}

/** Lemma 6: for each cell, an estimate of its matching pairs M that is likely in [M/8 − q, 4M]. */
export function estimateMatchingPairs(instance: Instance, q: number, budget: Budget): Float32Array {
  const sums = Array.from({ length: MEDIAN_SAMPLES }, () => new Float32Array(instance.grid.cells));
  sampleGraph(instance, { q, samples: MEDIAN_SAMPLES }, budget, (rowStart, { columns, weight, sample }) => {
    const table = sums[sample];
    for (const column of columns) table[rowStart + column] += weight;
  });
  const [x, y, z] = sums;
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
  sampleGraph(instance, { q, samples: repeats }, budget, (rowStart, { symbol, common, columns }) => {
    for (const column of columns) {
      if (counts[rowStart + column] >= common) continue;
      counts[rowStart + column] = common;
      symbols[rowStart + column] = symbol;
    }
  });
  return { symbols, counts };
}

/**
 * Steps 1 to 3 of Lemma 6. Builds the graph a symbol at a time, once for all samples, and visits each kept node once
 * for each of its rows.
 */
function sampleGraph(
  { problem, grid, random }: Instance,
  { q, samples }: { q: number; samples: number },
  budget: Budget,
  visit: (rowStart: number, node: Node) => void,
): void {
  const [inA, inB] = [new Levels(problem.inA, grid.size), new Levels(problem.inB, grid.size)];
  const sampleNodes = (symbol: number, symbolChance: number, sample: number): void => {
    budget.spend(inA.used.length * inB.used.length * DRAW_WORK);
    for (const l of inA.used) {
      for (const r of inB.used) {
        const chance = keepChance(2 ** (l + r), q);
        if (random.next() * symbolChance >= chance) continue;
        const columns = inB.stretches[r];
        const node = { symbol, common: 1 << Math.min(l, r), weight: 2 ** (l + r) / chance, columns, sample };
        for (const row of inA.stretches[l]) {
          if (!budget.spend(ROW_WORK + columns.length * PATH_WORK)) return;
          visit(row * grid.columns, node);
        }
      }
    }
  };

  for (let symbol = 0; symbol < problem.alphabetSize && budget.spend(SYMBOL_WORK); symbol++) {
    const pairs = frequency(problem.inA, symbol) * frequency(problem.inB, symbol);
    if (pairs === 0) continue;
    // No node of a symbol outweighs its pairs, so one draw can drop a rare symbol before its nodes are built.
    const symbolChance = keepChance(pairs, q);
    for (let sample = 0; sample < samples; sample++) {
      if (random.next() >= symbolChance) continue;
      inA.load(symbol, budget);
      inB.load(symbol, budget);
      sampleNodes(symbol, symbolChance, sample);
    }
  }
}

function keepChance(pairs: number, q: number): number {
  return Math.min(1, (NODE_OVERSAMPLING * pairs) / q);
}

function median(x: number, y: number, z: number): number {
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}
