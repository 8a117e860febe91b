import { EMPTY_ALIGNMENT, longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { alignBlocks } from './alignBlocks';
import type { Instance } from './instance';

/** Stands for the log² n in the number of blocks that Step 2 tests. */
const SEED_OVERSAMPLING = 2;

/** Finer than the paper's 2: a good block is often less than twice as good as a chance one. */
const GOODNESS_RATIO = Math.SQRT2;

/** Algorithm 3, for blocks with a long LCS on average (large λ): the diagonal through a random good block. */
export class SeededDiagonal {
  /** The first cells of the diagonals that have been solved exactly. */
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
    const cells = this.instance.grid.diagonal(seed);
    if (!budget.spend(cells.length) || this.done.has(cells[0])) return EMPTY_ALIGNMENT;
    const { exact, ...found } = alignBlocks(this.instance, cells, budget);
    if (exact) this.done.add(cells[0]);
    return found;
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
}
