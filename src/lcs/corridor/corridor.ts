import { AlignmentBuilder, EMPTY_ALIGNMENT, runCount, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { SHARED_WORK_FACTOR } from '../crew/crew';
import { solvePieces, type Piece, type StripRows } from '../crew/pieces';
import { crossingWork, MIN_RELAY_ROWS } from '../crew/relay';
import { courseOf, type Course } from './course';
import { clampRows, Edge, type RowRange } from './edge';
import { ROW_WORK, STRIP_COLUMNS, type Strips } from './strips';
import { Sweep, TRACEBACK_WORK_PER_STRIP } from './sweep';

/** Strips on either side of a detour, in which it may leave and rejoin the best path. */
const DETOUR_MARGIN = 2;
const NARROWING_STEP = 0.85;
/** A narrow corridor is cut into this many pieces, of at least this many strips. Each cut may cost a few pairs. */
const [PIECE_COUNT, MIN_PIECE_STRIPS] = [32, 64];
/** An estimate solves this many pieces of this many strips. */
const [PROBE_COUNT, PROBE_STRIPS] = [48, 4];
/** A whole sweep checks this often, in strips, whether there is still time to trace it back. */
const STRIPS_PER_CHECK = 64;

/** The cells within `radius` lines of a guide. */
export class Corridor {
  private readonly rows: StripRows;

  private constructor(
    private readonly strips: Strips,
    private readonly guide: Course,
    readonly radius: number,
  ) {
    this.rows = rowsAround(guide, radius, strips);
  }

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
    if (this.isInPieces) return this.pieceWork({ firstStrip: 0, endStrip: this.strips.count }, TRACEBACK_WORK_PER_STRIP);
    const { starts, ends } = this.rows;
    return starts.reduce((work, start, strip) => work + crossingWork(ends[strip] - start) + TRACEBACK_WORK_PER_STRIP, 0);
  }

  /** The longest alignment inside the corridor, where that beats the guide. Short of time, a part of it. */
  polish(budget: Budget): Alignment {
    const whole = pieceOf(this.guide, 0, this.strips.count);
    if (!this.isInPieces) return this.sweep(whole, budget);
    return this.trace(this.cut(whole), budget);
  }

  /** The score of a few evenly spaced pieces. It ranks the corridors of one problem for a fraction of their work. */
  probe(budget: Budget): number {
    const stride = Math.max(PROBE_STRIPS, Math.floor(this.strips.count / PROBE_COUNT));
    const pieces: Piece[] = [];
    for (let strip = (stride - PROBE_STRIPS) >> 1; strip + PROBE_STRIPS <= this.strips.count; strip += stride)
      pieces.push({ ...pieceOf(this.guide, strip, strip + PROBE_STRIPS), toBeat: Infinity });
    const solved = solvePieces(this.strips, this.rows, this.affordable(pieces, 0, budget), budget);
    return solved.reduce((sum, { score }) => sum + score, 0);
  }

  /** Polishes only where the guide strays from `best`, and returns the stretches in which it wins. */
  polishDetours(best: Alignment, budget: Budget): Alignment {
    const detours = this.detoursFrom(courseOf(best, this.strips));
    const pieces = detours.map((detour) => this.cut(detour).map((piece) => ({ ...piece, toBeat: Infinity })));
    const scores = solvePieces(this.strips, this.rows, this.affordable(pieces.flat(), 0, budget), budget).values();
    const winners = pieces.filter((parts, index) => {
      const score = parts.reduce((sum) => sum + (scores.next().value?.score ?? 0), 0);
      return score > detours[index].toBeat;
    });
    return this.trace(
      winners.flat().map((piece) => ({ ...piece, toBeat: 0 })),
      budget,
    );
  }

  /** Threads share a narrow corridor piece by piece. A wide one has no cuts, as its path may be far from the guide. */
  private get isInPieces(): boolean {
    return 2 * this.radius < MIN_RELAY_ROWS && this.strips.count >= 2 * MIN_PIECE_STRIPS;
  }

  private detoursFrom(rival: Course): Piece[] {
    const detours: Piece[] = [];
    this.guide.rows.forEach((row, boundary) => {
      if (Math.abs(row - rival.rows[boundary]) <= this.radius / 2) return;
      const start = Math.max(0, boundary - DETOUR_MARGIN);
      const joined = start <= (detours.at(-1)?.endStrip ?? -1) ? detours.pop() : undefined;
      detours.push(pieceOf(rival, joined?.firstStrip ?? start, Math.min(this.strips.count, boundary + DETOUR_MARGIN)));
    });
    return detours;
  }

  /** Cuts a long piece at points of the guide. */
  private cut({ firstStrip, endStrip, rows }: Piece): Piece[] {
    const wanted = Math.max(MIN_PIECE_STRIPS, this.strips.count / PIECE_COUNT);
    const count = Math.max(1, Math.floor((endStrip - firstStrip) / wanted));
    const stripAt = (cut: number): number => firstStrip + Math.floor(((endStrip - firstStrip) * cut) / count);
    return Array.from({ length: count }, (_, index) => {
      const piece = pieceOf(this.guide, stripAt(index), stripAt(index + 1));
      const start = index === 0 ? rows.start : piece.rows.start;
      const endExclusive = index === count - 1 ? rows.endExclusive : piece.rows.endExclusive;
      return { ...piece, rows: clampRows({ start, endExclusive }, rows) };
    });
  }

  private trace(pieces: readonly Piece[], budget: Budget): Alignment {
    const solved = solvePieces(this.strips, this.rows, this.affordable(pieces, TRACEBACK_WORK_PER_STRIP, budget), budget);
    const builder = new AlignmentBuilder(solved.reduce((runs, { path }) => runs + runCount(path), 0));
    for (const { path } of solved) builder.append(path);
    return builder.finish();
  }

  /** The first pieces, as many as the work allows. The clock is not asked, since it cuts pieces short by itself. */
  private affordable(pieces: readonly Piece[], tracingWork: number, budget: Budget): Piece[] {
    let work = budget.unspentWork;
    return pieces.filter((piece) => (work -= this.pieceWork(piece, tracingWork)) >= 0);
  }

  private pieceWork({ firstStrip, endStrip }: Pick<Piece, 'firstStrip' | 'endStrip'>, tracingWork: number): number {
    let rows = 0;
    for (let strip = firstStrip; strip < endStrip; strip++) rows += this.rows.ends[strip] - this.rows.starts[strip];
    return (rows * ROW_WORK + (endStrip - firstStrip) * (STRIP_COLUMNS + tracingWork)) * SHARED_WORK_FACTOR;
  }

  /** Short of time, it sweeps as far as it can still trace back. */
  private sweep({ endStrip, rows }: Piece, budget: Budget): Alignment {
    const sweep = new Sweep(this.strips, { strip: 0, edge: new Edge(), rows });
    for (let strip = 0; strip < endStrip; strip = sweep.nextStrip) {
      const length = Math.min(STRIPS_PER_CHECK, endStrip - strip);
      const ranges = Array.from({ length }, (_, ahead) => this.rowsOf(strip + ahead));
      const spare = budget.remainingWork - (strip + length / 2) * TRACEBACK_WORK_PER_STRIP;
      if (spare <= 0 || !sweep.advanceAll(ranges, budget.slice(1, spare))) break;
    }
    if (sweep.score <= this.guide.scores[sweep.nextStrip]) return EMPTY_ALIGNMENT;
    sweep.traceBack(budget);
    return this.strips.takeMatches();
  }

  private rowsOf(strip: number): RowRange {
    return { start: this.rows.starts[strip], endExclusive: this.rows.ends[strip] };
  }
}

/** The part of a course between two boundaries. */
function pieceOf({ rows, scores }: Course, firstStrip: number, endStrip: number): Piece {
  return {
    firstStrip,
    endStrip,
    rows: { start: rows[firstStrip], endExclusive: rows[endStrip] },
    toBeat: scores[endStrip] - scores[firstStrip],
  };
}

/** Half of the radius goes sideways and half up and down, so that long gaps on either side get room too. */
function rowsAround({ rows }: Course, radius: number, { count, allRows }: Strips): StripRows {
  const sideways = Math.floor(radius / 2 / STRIP_COLUMNS);
  const upright = radius - sideways * STRIP_COLUMNS;
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let strip = 0; strip < count; strip++) {
    starts[strip] = Math.max(0, rows[Math.max(0, strip - sideways)] - upright);
    ends[strip] = Math.min(allRows.endExclusive, rows[Math.min(count, strip + 1 + sideways)] + upright);
  }
  return { starts, ends };
}
