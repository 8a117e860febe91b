import type { Alignment, Problem } from '../alignment';
import type { Budget } from '../budget';
import type { RowRange } from '../corridor/edge';
import { STRIP_COLUMNS, type Strips } from '../corridor/strips';
import { Sweep } from '../corridor/sweep';
import { crossingWork } from '../threads/wavefront';

/** How many times a search updates its upper bound. Each update costs about as much as a strip. */
const BOUNDS_PER_SEARCH = 32;
/**
 * Strips are planned in rounds, so that threads can share them. Each strip that is planned ahead needs about its own
 * width in extra rows. To limit that waste, a round gets one strip per this many rows of the band, and a band with
 * fewer rows goes strip by strip.
 */
const ROWS_PER_ROUND_STRIP = 24 * STRIP_COLUMNS;
const MIN_ROUND_STRIPS = 6;
const MAX_ROUND_STRIPS = 64;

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
  /** The row after the last that has been swept. */
  private bottom = 0;
  private isRefuted = false;
  /** The latest upper bound. It is stored, since an interrupted strip corrupts the edge that it is computed from. */
  private bound: number;

  constructor(
    private readonly strips: Strips,
    private readonly target: number,
  ) {
    this.sweep = new Sweep(strips);
    this.bound = Math.min(strips.shared.rows, strips.shared.columns);
  }

  get upperBound(): number {
    return this.bound;
  }

  /** An estimate of the work that the rest of the search takes. */
  get remainingWork(): number {
    return workOf(this.strips.shared.rows - this.top, this.columnsLeft, this.target - this.topScore);
  }

  /** Searches until the question is settled or the budget ends. `onBound` gets each new upper bound. */
  search(budget: Budget, onBound?: (upperBound: number) => void): this {
    const { sweep, strips, target } = this;
    const stripsPerBound = Math.ceil(strips.count / BOUNDS_PER_SEARCH);
    for (let boundDue = stripsPerBound; !sweep.isComplete && !this.isRefuted;) {
      if (!sweep.advanceAll(this.nextRound(), budget)) break;
      this.dropHopelessRows();
      if (sweep.isComplete || this.isRefuted || sweep.nextStrip >= boundDue) {
        boundDue = sweep.nextStrip + stripsPerBound;
        this.bound = Math.min(this.bound, this.isRefuted ? target - 1 : Math.max(target - 1, this.optimisticScore()));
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
    return this.strips.shared.columns - this.strips.firstColumn(this.sweep.nextStrip);
  }

  /** The rows of the next few strips, as if every column before them were going to match. */
  private nextRound(): RowRange[] {
    const { sweep, strips, top } = this;
    const { rows } = strips.shared;
    const lastReachableRow = rows - this.target + sweep.score;
    const wanted = Math.floor((Math.min(rows, lastReachableRow) - top) / ROWS_PER_ROUND_STRIP);
    const round = wanted < 1 ? 1 : Math.min(Math.max(wanted - (wanted % 2), MIN_ROUND_STRIPS), MAX_ROUND_STRIPS);
    return Array.from({ length: Math.min(round, strips.count - sweep.nextStrip) }, (_, ahead) => {
      this.bottom = Math.max(this.bottom, top, Math.min(rows, lastReachableRow + (ahead + 1) * STRIP_COLUMNS));
      return { start: top, endExclusive: this.bottom };
    });
  }

  private dropHopelessRows(): void {
    const needed = this.target - this.columnsLeft;
    if (this.sweep.score >= needed) while (this.topScore < needed) this.topScore += this.strips.riseAt(this.top++);
    this.isRefuted = this.topScore < needed || this.topScore + this.strips.shared.rows - this.top < this.target;
  }

  /** The score if all that is left matched. It peaks where as many rows are left as columns. */
  private optimisticScore(): number {
    const rows = this.strips.shared.rows;
    const peak = Math.max(this.top, rows - this.columnsLeft);
    let score = this.topScore;
    for (let row = this.top; row < peak && score < this.sweep.score; row++) score += this.strips.riseAt(row);
    return score + rows - peak;
  }
}

/** The work of a search whose target is near the LCS, if unmatched lines are spread evenly. At worst it is double. */
export function bandWork({ a, b }: Problem, target: number): number {
  return workOf(a.length, b.length, target);
}

function workOf(rows: number, columns: number, target: number): number {
  const meanRows = Math.min(rows, Math.max(0, (rows + columns) / 2 - target) + STRIP_COLUMNS);
  return Math.ceil(columns / STRIP_COLUMNS) * crossingWork(meanRows);
}
