// Polishing: the exact LCS within a corridor around a guide.
//
// The thresholds serve two savings. A narrow corridor is cut into pieces with fixed corners, which threads solve
// independently. And a corridor is judged by probes, a few short pieces, before it is solved in full. A detour, where a
// guide leaves the best path, is skipped if its probes match clearly less than that path does.
import { AlignmentBuilder, EMPTY_ALIGNMENT, rangeCount, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { SHARED_WORK_FACTOR } from '../threads/threadPool';
import { solvePieces } from '../threads/pieces';
import type { Piece, StripRows } from '../threads/tasks';
import { crossingWork, MIN_WAVEFRONT_ROWS } from '../threads/wavefront';
import { polylineOf, type Polyline } from './polyline';
import { clampRows, Edge, type RowRange } from './edge';
import { REPLAYED_ROW_WORK, ROW_WORK, STRIP_COLUMNS, type Strips } from './strips';
import { Sweep, TRACEBACK_WORK_PER_STRIP } from './sweep';

/** Strips on either side of a detour, in which it may leave and rejoin the best path. */
const DETOUR_MARGIN = 2;
const NARROWING_STEP = 0.85;
/** How a narrow corridor is cut. Each cut may cost a few pairs, so pieces have a least length. */
const [PIECE_COUNT, MIN_PIECE_STRIPS] = [32, 64];
/** Probes are evenly spaced, and cover a small part of the corridor. */
const PROBE_STRIPS = 3;
const MIN_PROBE_STRIDE = 8 * PROBE_STRIPS;
const MAX_PROBES = 96;
/** A detour with fewer strips is always solved, as it has too few probes to estimate their variance. */
const MIN_PROBED_STRIPS = 8 * MIN_PROBE_STRIDE;
/** The share of its matches that a probe may lose because its corners are fixed. */
const PROBE_BIAS = 0.03;
/** The standard deviations by which a detour's probes must trail the best path for it to be skipped. */
const SURE_DEVIATIONS = 3;
/** Strips between two checks that an uncut sweep still has the budget for its traceback. */
const STRIPS_PER_CHECK = 64;

/** The cells within `radius` lines of a guide. */
export class Corridor {
  private readonly rows: StripRows;

  private constructor(
    private readonly strips: Strips,
    private readonly guide: Polyline,
    readonly radius: number,
  ) {
    this.rows = rowsAround(guide, radius, strips);
  }

  static around(guide: Alignment, radius: number, strips: Strips): Corridor {
    return new Corridor(strips, polylineOf(guide, strips), radius);
  }

  /** The widest corridor around the same guide, up to this one, that `work` can polish. */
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

  /** The longest alignment inside the corridor, where that beats the guide. Only a part of it if the budget ends. */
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

  /** Polishes only where the guide strays from `bestPath`, and returns the stretches in which it wins. */
  polishDetours(bestPath: Alignment, budget: Budget): Alignment {
    budget.spend(rangeCount(bestPath));
    const best = polylineOf(bestPath, this.strips);
    const detours = this.detoursFrom(best).filter((detour) => !this.isHopeless(detour, best, budget));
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
    return 2 * this.radius < MIN_WAVEFRONT_ROWS && this.strips.count >= 2 * MIN_PIECE_STRIPS;
  }

  private detoursFrom(best: Polyline): Piece[] {
    const detours: Piece[] = [];
    this.guide.rows.forEach((row, boundary) => {
      if (Math.abs(row - best.rows[boundary]) <= this.radius / 2) return;
      const start = Math.max(0, boundary - DETOUR_MARGIN);
      const joined = start <= (detours.at(-1)?.endStrip ?? -1) ? detours.pop() : undefined;
      detours.push(pieceOf(best, joined?.firstStrip ?? start, Math.min(this.strips.count, boundary + DETOUR_MARGIN)));
    });
    return detours;
  }

  /** Whether a long detour's probes trail the best path by more than their variance and fixed corners explain. */
  private isHopeless(detour: Piece, best: Polyline, budget: Budget): boolean {
    if (detour.endStrip - detour.firstStrip < MIN_PROBED_STRIPS) return false;
    const probes = this.probesOf(detour);
    const leads = this.score(probes, budget).map((score, index) => {
      const { firstStrip, endStrip } = probes[index];
      return score * (1 + PROBE_BIAS) - (best.scores[endStrip] - best.scores[firstStrip]);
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
    const builder = new AlignmentBuilder(solved.reduce((count, { path }) => count + rangeCount(path), 0));
    for (const { path } of solved) builder.append(path);
    return builder.finish();
  }

  /** As many of the first pieces as the work allows. The deadline is ignored here, as it interrupts pieces anyway. */
  private affordable(pieces: readonly Piece[], tracingWork: number, budget: Budget): Piece[] {
    let work = budget.unspentWork;
    return pieces.filter((piece) => (work -= this.pieceWork(piece, tracingWork)) >= 0);
  }

  private pieceWork({ firstStrip, endStrip }: Pick<Piece, 'firstStrip' | 'endStrip'>, tracingWork: number): number {
    let rows = 0;
    for (let strip = firstStrip; strip < endStrip; strip++) rows += this.rows.ends[strip] - this.rows.starts[strip];
    return (rows * ROW_WORK + (endStrip - firstStrip) * (STRIP_COLUMNS + tracingWork)) * SHARED_WORK_FACTOR;
  }

  /** Solves the corridor without cuts. It stops early enough to leave the budget for the traceback. */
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

/** The part of a polyline between two strip boundaries. */
function pieceOf({ rows, scores }: Polyline, firstStrip: number, endStrip: number): Piece {
  return {
    firstStrip,
    endStrip,
    rows: { start: rows[firstStrip], endExclusive: rows[endStrip] },
    toBeat: scores[endStrip] - scores[firstStrip],
  };
}

/** Half of the radius goes sideways and half up and down, so that long gaps on either side get room too. */
function rowsAround({ rows }: Polyline, radius: number, { count, allRows }: Strips): StripRows {
  const sideways = Math.floor(radius / 2 / STRIP_COLUMNS);
  const upright = radius - sideways * STRIP_COLUMNS;
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let strip = 0; strip < count; strip++) {
    starts[strip] = Math.max(0, rows[Math.max(0, strip - sideways)] - upright);
    ends[strip] = Math.min(allRows.endExclusive, rows[Math.min(count, strip + 1 + sideways)] + upright);
  }
  return { starts, ends };
}
