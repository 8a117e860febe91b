import { EMPTY_ALIGNMENT, longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { joinBlocks } from '../shared/blockSequence';
import { frequency, searchWork, seek } from '../../sequences/occurrences';
import { affordableBeta } from './basic';
import type { Instance } from './instance';

/** Stands for the log² n in the number of blocks that Step 2 tests. */
const SEED_OVERSAMPLING = 2;

/** Finer than the paper's 2: a good block is often less than twice as good as a chance one. */
const GOODNESS_RATIO = Math.SQRT2;

/** What Hunt–Szymanski typically takes, within a block, for a symbol of a and for a matching pair. */
const ROW_WORK = 20;
const PAIR_WORK = 3;

/** The positions of each block from which the work of a diagonal is estimated. */
const PROBES = 4;

const DIAGONAL_SHARE = 0.8;

/** Algorithm 3, for blocks with a long LCS on average (large λ): the diagonal through a random good block. */
export class SeededDiagonal {
  /** Diagonals, by first cell, that are not worth another run. */
  private readonly done = new Set<number>();

  constructor(readonly instance: Instance) {}

  /** One repeat for the guess λ̂. It passes over each g that promises no more than `toBeat` pairs. */
  run(lambda: number, toBeat: number, budget: Budget): Alignment {
    const { grid } = this.instance;
    let best = EMPTY_ALIGNMENT;
    for (let g = grid.size; g >= Math.max(1, lambda / (4 * grid.cells)); g = Math.floor(g / GOODNESS_RATIO)) {
      if (g * grid.longestSequence <= Math.max(toBeat, best.matched)) break;
      const seed = this.findGoodBlock(g, (SEED_OVERSAMPLING * g * grid.cells) / lambda, budget);
      if (seed === undefined || g * grid.diagonal(seed).length <= Math.max(toBeat, best.matched)) continue;
      best = longer(best, this.alongDiagonal(seed, budget));
    }
    return best;
  }

  /** Step 3: Lemma 4 on each block of the diagonal through a cell. */
  alongDiagonal(seed: number, budget: Budget): Alignment {
    const { grid, basic } = this.instance;
    const cells = grid.diagonal(seed);
    if (!budget.spend(cells.length) || this.done.has(cells[0])) return EMPTY_ALIGNMENT;
    const beta = affordableBeta(this.estimateWork(cells, budget), budget.remainingWork * DIAGONAL_SHARE);
    if (beta === 1) this.done.add(cells[0]);
    return joinBlocks(cells, budget, (cell) => basic.approximateOrMatchOne(grid.block(cell), beta, budget));
  }

  /** Step 2. The first of the random blocks to pass is as uniform as a random one of all that pass. */
  private findGoodBlock(g: number, tests: number, budget: Budget): number | undefined {
    const { grid, basic, random } = this.instance;
    for (let test = 0; test < tests && budget.spend(1); test++) {
      const cell = random.below(grid.cells);
      if (basic.decide(grid.block(cell), g, budget)) return cell;
    }
    return undefined;
  }

  /** Takes the place of the guess μ̂, which only bounds the matching pairs on the diagonal. */
  private estimateWork(cells: readonly number[], budget: Budget): number {
    const { problem, grid, random } = this.instance;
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
}
