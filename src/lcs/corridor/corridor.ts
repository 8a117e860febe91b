import type { Alignment } from '../alignment';
import type { Budget } from '../budget';
import { courseOf, type Course } from './course';
import { clampRows, Edge, ROW_WORK, STRIP_COLUMNS, type RowRange, type Strips } from './strips';
import { Sweep, TRACEBACK_WORK_PER_STRIP } from './sweep';

/** Strips on either side of a detour, in which it may leave and rejoin the best path. */
const DETOUR_MARGIN = 2;

const NARROWING_STEP = 0.85;

interface StripRange {
  readonly firstStrip: number;
  endStrip: number;
}

/** The cells within `radius` lines of a guide. */
export class Corridor {
  private constructor(
    private readonly strips: Strips,
    private readonly guide: Course,
    readonly radius: number,
  ) {}

  static around(guide: Alignment, radius: number, strips: Strips): Corridor {
    return new Corridor(strips, courseOf(guide, strips), radius);
  }

  /** The widest corridor on the same course, up to this one, that `work` can polish. */
  narrowedTo(work: number, minRadius: number): Corridor | undefined {
    for (let radius = this.radius; radius >= minRadius; radius = Math.floor(radius * NARROWING_STEP)) {
      const corridor = new Corridor(this.strips, this.guide, radius);
      if (corridor.work <= work) return corridor;
    }
    return undefined;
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

  /** The longest alignment inside the corridor, or nothing if the guide is as long. */
  polish(budget: Budget): Alignment {
    this.challenge(this.guide, { firstStrip: 0, endStrip: this.strips.count }, budget);
    return this.strips.takeMatches();
  }

  /** Polishes only where the guide strays from `best`, and returns the stretches in which it wins. */
  polishDetours(best: Alignment, budget: Budget): Alignment {
    const rival = courseOf(best, this.strips);
    // Last first, since matches are collected backwards.
    for (const detour of this.detoursFrom(rival).reverse()) this.challenge(rival, detour, budget);
    return this.strips.takeMatches();
  }

  private detoursFrom(rival: Course): StripRange[] {
    const detours: StripRange[] = [];
    this.guide.rows.forEach((row, boundary) => {
      if (Math.abs(row - rival.rows[boundary]) <= this.radius / 2) return;
      const firstStrip = Math.max(0, boundary - DETOUR_MARGIN);
      const endStrip = Math.min(this.strips.count, boundary + DETOUR_MARGIN);
      const last = detours.at(-1);
      if (last && firstStrip <= last.endStrip) last.endStrip = endStrip;
      else detours.push({ firstStrip, endStrip });
    });
    return detours;
  }

  /** Traces the best path through a stretch if it beats the rival's. Short of time, it does as much as it can trace. */
  private challenge(rival: Course, { firstStrip, endStrip }: StripRange, budget: Budget): void {
    const rows = { start: rival.rows[firstStrip], endExclusive: rival.rows[endStrip] };
    const sweep = new Sweep(this.strips, { strip: firstStrip, edge: new Edge(), rows });
    const canTrace = (): boolean => budget.remainingWork > (sweep.nextStrip - firstStrip) * TRACEBACK_WORK_PER_STRIP;
    while (sweep.nextStrip < endStrip && canTrace()) {
      const columnsLeft = (endStrip - sweep.nextStrip) * STRIP_COLUMNS;
      if (sweep.score + columnsLeft <= rival.scores[endStrip] - rival.scores[firstStrip]) return;
      if (!sweep.advance(clampRows(this.rowsOf(sweep.nextStrip), rows), budget)) break;
    }
    if (sweep.score > rival.scores[sweep.nextStrip] - rival.scores[firstStrip]) sweep.traceBack(budget);
  }

  /** Half of the radius goes sideways and half up and down, so that long gaps on either side get room too. */
  private rowsOf(strip: number): RowRange {
    const { guide, strips } = this;
    const sideways = Math.floor(this.radius / 2 / STRIP_COLUMNS);
    const upright = this.radius - sideways * STRIP_COLUMNS;
    const top = guide.rows[Math.max(0, strip - sideways)] - upright;
    const bottom = guide.rows[Math.min(strips.count, strip + 1 + sideways)] + upright;
    return clampRows({ start: top, endExclusive: bottom }, strips.allRows);
  }
}
