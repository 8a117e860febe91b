import type { Alignment, Problem } from '../alignment';
import type { Budget } from '../budget';
import { ROW_WORK, STRIP_COLUMNS, type Strips } from '../corridor/strips';
import { Sweep } from '../corridor/sweep';

/** How often a search takes stock. Each time costs about as much as a strip. */
const BOUNDS_PER_SEARCH = 32;

/**
 * A search for an alignment of at least `target` pairs. It sweeps only the cells from which the target can still be
 * reached, a band that narrows as unmatched lines use up the slack. It ends with the LCS or with proof that the LCS
 * is shorter than the target, and has a proven upper bound at every step.
 */
export class Band {
  private readonly sweep: Sweep;
  /** The first row that is still in the band, and its score at the current edge. */
  private top = 0;
  private topScore = 0;
  private isRefuted = false;
  /** The last bound taken. An interrupted strip spoils the current edge, so none can be taken after that. */
  private bound: number;

  constructor(
    private readonly strips: Strips,
    private readonly target: number,
  ) {
    this.sweep = new Sweep(strips);
    this.bound = Math.min(strips.problem.a.length, strips.problem.b.length);
  }

  get upperBound(): number {
    return this.bound;
  }

  /** Searches until the question is settled or the budget ends. `onBound` hears of each better upper bound. */
  search(budget: Budget, onBound?: (upperBound: number) => void): this {
    const { sweep, strips, target } = this;
    const stripsPerBound = Math.ceil(strips.count / BOUNDS_PER_SEARCH);
    while (!sweep.isComplete && !this.isRefuted) {
      const lastReachableRow = strips.problem.a.length - target + sweep.score + STRIP_COLUMNS;
      const endExclusive = Math.max(this.top, Math.min(strips.problem.a.length, lastReachableRow));
      if (!sweep.advance({ start: this.top, endExclusive }, budget)) break;
      this.dropHopelessRows();
      if (sweep.isComplete || this.isRefuted || sweep.nextStrip % stripsPerBound === 0) {
        this.bound = Math.min(this.bound, this.isRefuted ? target - 1 : Math.max(target - 1, this.bestConceivable()));
        onBound?.(this.bound);
      }
    }
    return this;
  }

  /** The LCS, if the search reached the target; part of it, if the budget ends first. */
  traceBack(budget: Budget): Alignment {
    if (this.sweep.isComplete && !this.isRefuted) this.sweep.traceBack(budget);
    return this.strips.takeMatches();
  }

  private get columnsLeft(): number {
    return this.strips.problem.b.length - this.strips.firstColumn(this.sweep.nextStrip);
  }

  private dropHopelessRows(): void {
    const needed = this.target - this.columnsLeft;
    if (this.sweep.score >= needed) while (this.topScore < needed) this.topScore += this.strips.riseAt(this.top++);
    this.isRefuted = this.topScore < needed || this.topScore + this.strips.problem.a.length - this.top < this.target;
  }

  /** The score if all that is left matched. It peaks where as many rows are left as columns. */
  private bestConceivable(): number {
    const rows = this.strips.problem.a.length;
    const peak = Math.max(this.top, rows - this.columnsLeft);
    let score = this.topScore;
    for (let row = this.top; row < peak && score < this.sweep.score; row++) score += this.strips.riseAt(row);
    return score + rows - peak;
  }
}

/** The work of a search whose target is near the LCS, if unmatched lines are spread evenly. At worst it is double. */
export function bandWork({ a, b }: Problem, target: number): number {
  const meanRows = Math.min(a.length, (a.length + b.length) / 2 - target + STRIP_COLUMNS);
  return Math.ceil(b.length / STRIP_COLUMNS) * (meanRows * ROW_WORK + STRIP_COLUMNS);
}
