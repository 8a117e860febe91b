import { AlignmentBuilder, EMPTY_ALIGNMENT, rangeCount, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { SHARED_WORK_FACTOR } from '../threads/threadPool';
import { solvePieces } from '../threads/pieces';
import type { Piece, StripRows } from '../threads/tasks';
import { crossingWork, MIN_RELAY_ROWS } from '../threads/wavefront';
import { courseOf, type Course } from './course';
import { clampRows, Edge, type RowRange } from './edge';
import { REPLAYED_ROW_WORK, ROW_WORK, STRIP_COLUMNS, type Strips } from './strips';
import { Sweep, TRACEBACK_WORK_PER_STRIP } from './sweep';

/** Strips on either side of a detour, in which it may leave and rejoin the best path. */
const DETOUR_MARGIN = 2;
const NARROWING_STEP = 0.85;
/** A narrow corridor is cut into this many pieces, of at least this many strips. Each cut may cost a few pairs. */
const [PIECE_COUNT, MIN_PIECE_STRIPS] = [32, 64];
/** A probe is a piece of a few strips. They are taken evenly, and are a small part of the whole. */
const PROBE_STRIPS = 3;
const MIN_PROBE_STRIDE = 8 * PROBE_STRIPS;
const MAX_PROBES = 96;
/** A shorter detour has too few probes to tell their scatter. */
const MIN_PROBED_STRIPS = 8 * MIN_PROBE_STRIDE;
/** What a probe may lose by its fixed corners. */
const PROBE_BIAS = 0.03;
const SURE_DEVIATIONS = 3;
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
    if (this.isInPieces)
      return this.pieceWork({ firstStrip: 0, endStrip: this.strips.count }, TRACEBACK_WORK_PER_STRIP);
    const { starts, ends } = this.rows;
    return starts.reduce(
      (work, start, strip) => work + crossingWork(ends[strip] - start),
      this.tracingWork(starts.length),
    );
  }

  /** The longest alignment inside the corridor, where that beats the guide. Short of time, a part of it. */
  polish(budget: Budget): Alignment {
    const whole = pieceOf(this.guide, 0, this.strips.count);
    if (!this.isInPieces) return this.sweep(whole, budget);
    return this.trace(this.cut(whole), budget);
  }

  /** The score of a few evenly spaced pieces. It ranks the corridors of one problem for a fraction of their work. */
  probe(budget: Budget): number {
    const scores = this.score(this.probesOf(pieceOf(this.guide, 0, this.strips.count)), budget);
    return scores.reduce((sum, score) => sum + score, 0);
  }

  /** Polishes only where the guide strays from `best`, and returns the stretches in which it wins. */
  polishDetours(best: Alignment, budget: Budget): Alignment {
    budget.spend(rangeCount(best));
    const rival = courseOf(best, this.strips);
    const detours = this.detoursFrom(rival).filter((detour) => !this.isHopeless(detour, rival, budget));
    const pieces = detours.map((detour) => this.cut(detour));
    const scores = this.score(pieces.flat(), budget).values();
    const winners = pieces.filter((parts, index) => {
      const score = parts.reduce((sum) => sum + (scores.next().value ?? 0), 0);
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

  /** Whether probes of a long detour fall short of the rival by more than their scatter and their fixed corners explain. */
  private isHopeless(detour: Piece, rival: Course, budget: Budget): boolean {
    if (detour.endStrip - detour.firstStrip < MIN_PROBED_STRIPS) return false;
    const probes = this.probesOf(detour);
    const leads = this.score(probes, budget).map((score, index) => {
      const { firstStrip, endStrip } = probes[index];
      return score * (1 + PROBE_BIAS) - (rival.scores[endStrip] - rival.scores[firstStrip]);
    });
    const lead = leads.reduce((sum, each) => sum + each, 0);
    const scatter = Math.hypot(...leads.map((each) => each - lead / leads.length));
    return lead + SURE_DEVIATIONS * scatter < 0;
  }

  private probesOf({ firstStrip, endStrip }: Piece): Piece[] {
    const stride = Math.max(MIN_PROBE_STRIDE, Math.floor((endStrip - firstStrip) / MAX_PROBES));
    const probes: Piece[] = [];
    const first = firstStrip + (Math.max(0, Math.min(stride, endStrip - firstStrip) - PROBE_STRIPS) >> 1);
    for (let strip = first; strip < endStrip; strip += stride)
      probes.push(pieceOf(this.guide, strip, Math.min(endStrip, strip + PROBE_STRIPS)));
    return probes;
  }

  private score(pieces: readonly Piece[], budget: Budget): number[] {
    const untraced = this.affordable(pieces, 0, budget).map((piece) => ({ ...piece, toBeat: Infinity }));
    return solvePieces(this.strips, this.rows, untraced, budget).map(({ score }) => score);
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
    const solved = solvePieces(
      this.strips,
      this.rows,
      this.affordable(pieces, TRACEBACK_WORK_PER_STRIP, budget),
      budget,
    );
    const builder = new AlignmentBuilder(solved.reduce((runs, { path }) => runs + rangeCount(path), 0));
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
      const spare = budget.remainingWork - this.tracingWork(strip + (length >> 1));
      if (spare <= 0 || !sweep.advanceAll(ranges, budget.slice(1, spare))) break;
    }
    if (sweep.score <= this.guide.scores[sweep.nextStrip]) return EMPTY_ALIGNMENT;
    sweep.traceBack(budget);
    return this.strips.takeMatches();
  }

  /** The work of tracing back through the first strips. Where the path is steep, its rows are replayed twice. */
  private tracingWork(endStrip: number): number {
    const steepRows = Math.max(0, this.guide.rows[endStrip] - endStrip * STRIP_COLUMNS);
    return endStrip * TRACEBACK_WORK_PER_STRIP + 2 * steepRows * REPLAYED_ROW_WORK;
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
