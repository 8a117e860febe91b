import { EMPTY_ALIGNMENT, forEachRun, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { ROW_WORK, STRIP_COLUMNS, type RowRange, type Strips } from './strips';
import { Sweep, TRACEBACK_WORK_PER_STRIP } from './sweep';

/** The cells within `radius` lines of a guide, whose gaps are bridged by straight lines. */
export class Corridor {
  /** The guide's row at each boundary between strips. */
  private readonly centre: Int32Array;

  constructor(
    private readonly strips: Strips,
    guide: Alignment,
    private readonly radius: number,
  ) {
    this.centre = centreLine(strips, guide);
  }

  /** The work of `polish`, for planning. */
  get work(): number {
    let work = this.strips.count * (STRIP_COLUMNS + TRACEBACK_WORK_PER_STRIP);
    for (let strip = 0; strip < this.strips.count; strip++) {
      const { start, endExclusive } = this.rowsOf(strip);
      work += (endExclusive - start) * ROW_WORK;
    }
    return work;
  }

  /** Whether the other's guide stays well inside, so that polishing it would find nothing new. */
  covers(other: Corridor): boolean {
    return this.centre.every((row, boundary) => Math.abs(row - other.centre[boundary]) <= this.radius / 2);
  }

  /**
   * The longest alignment inside the corridor, or nothing if that is no longer than `toBeat`.
   * When time is short, it aligns as much of the start as it can still trace back.
   */
  polish(budget: Budget, toBeat = 0): Alignment {
    const sweep = new Sweep(this.strips);
    while (!sweep.isComplete && budget.remainingWork > sweep.nextStrip * TRACEBACK_WORK_PER_STRIP) {
      if (!sweep.advance(this.rowsOf(sweep.nextStrip), budget)) break;
    }
    return sweep.isComplete && sweep.score <= toBeat ? EMPTY_ALIGNMENT : sweep.traceBack(budget);
  }

  /** Half of the radius goes sideways and half up and down, so that long gaps on either side get room too. */
  private rowsOf(strip: number): RowRange {
    const { centre, strips } = this;
    const sideways = Math.floor(this.radius / 2 / STRIP_COLUMNS);
    const upright = this.radius - sideways * STRIP_COLUMNS;
    return {
      start: Math.max(0, centre[Math.max(0, strip - sideways)] - upright),
      endExclusive: Math.min(strips.problem.a.length, centre[Math.min(strips.count, strip + 1 + sideways)] + upright),
    };
  }
}

function centreLine({ count, problem: { a, b } }: Strips, guide: Alignment): Int32Array {
  const centre = new Int32Array(count + 1).fill(a.length, 1);
  let [row, column, boundary] = [0, 0, 1];
  const lineTo = (toRow: number, toColumn: number): void => {
    for (; boundary * STRIP_COLUMNS < toColumn; boundary++) {
      centre[boundary] = row + ((toRow - row) * (boundary * STRIP_COLUMNS - column)) / (toColumn - column);
    }
    row = toRow;
    column = toColumn;
  };
  forEachRun(guide, (aStart, bStart, length) => {
    lineTo(aStart, bStart);
    lineTo(aStart + length, bStart + length);
  });
  lineTo(a.length, b.length);
  return centre;
}
