import type { Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { bestBlockSequence, joinBlocks } from '../shared/blockSequence';
import { matchSymbol } from '../shared/singleSymbol';
import { affordableQ, findFrequentSymbols } from './frequencyGraph';
import type { Instance } from './instance';

/** Stands for the O(log n) repeats of Lemma 8. */
const REPEATS = 2;

const SAMPLING_SHARE = 0.75;
const DP_SHARE = 0.7;

/** The share of sampling that is planned for the paths. The rest lets the graph be built up to its last symbol. */
const PATHS_SHARE = 0.3;

/** Algorithm 2, for a block sequence with many matching pairs (large μ): one frequent symbol in each block. */
export function frequentSymbols(instance: Instance, budget: Budget): Alignment {
  const { problem, grid } = instance;
  const sampling = budget.slice(SAMPLING_SHARE);
  const q = affordableQ(instance, (sampling.remainingWork * PATHS_SHARE) / REPEATS);
  const { symbols, counts } = findFrequentSymbols(instance, q, REPEATS, sampling);
  const cells = bestBlockSequence(grid, counts, budget.slice(DP_SHARE));
  return joinBlocks(cells, budget, (cell) => matchSymbol(problem, symbols[cell], grid.block(cell), budget));
}
