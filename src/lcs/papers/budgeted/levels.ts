import type { Budget } from '../../budget';
import type { Occurrences } from '../../sequences/occurrences';

const POSITION_WORK = 1;
const STRETCH_WORK = 1;

/** A count is below 2³¹. */
const LEVELS = 31;

/** One side of Lemma 6's graph, for one symbol at a time. The arrays are reused. */
export class Levels {
  /** By level ℓ, the stretches that hold the symbol between 2^ℓ and 2^(ℓ+1) times. */
  readonly stretches: number[][] = Array.from({ length: LEVELS }, () => []);
  /** The levels that have a stretch. */
  readonly used: number[] = [];
  private symbol = -1;

  constructor(
    private readonly occurrences: Occurrences,
    private readonly stretchSize: number,
  ) {}

  load(symbol: number, budget: Budget): void {
    if (symbol === this.symbol) return;
    this.symbol = symbol;
    const { stretches, used, stretchSize } = this;
    for (const level of used) stretches[level].length = 0;
    used.length = 0;

    const { starts, positions } = this.occurrences;
    const end = starts[symbol + 1];
    let work = (end - starts[symbol]) * POSITION_WORK;
    for (let at = starts[symbol]; at < end; work += STRETCH_WORK) {
      const first = at;
      const stretch = Math.floor(positions[at] / stretchSize);
      const limit = (stretch + 1) * stretchSize;
      while (at < end && positions[at] < limit) at++;
      const level = 31 - Math.clz32(at - first);
      if (stretches[level].push(stretch) === 1) used.push(level);
    }
    budget.spend(work);
  }
}
