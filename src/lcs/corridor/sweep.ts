import type { Budget } from '../budget';
import { crossingWork, crossInWavefront, MIN_WAVEFRONT_ROWS, type Crossing } from '../threads/wavefront';
import { clampRows, Edge, heightOf, type RowRange } from './edge';
import { STRIP_COLUMNS, type Strips } from './strips';

/** Memory for the edges that a traceback starts from. Past it, every other edge is dropped and recomputed on demand. */
const EDGE_MEMORY_BYTES = 48 << 20;

/** The most strips in one wavefront. All threads synchronise at its end. */
const MAX_WAVEFRONT_STRIPS = 64;
/**
 * A traceback first looks for the path in a few rows above its exit: the expected number plus a margin, up to a limit.
 */
const SPARE_ROWS = 256;
const MAX_NEARBY_ROWS = 4 * STRIP_COLUMNS;
/** Thinning must leave two edges, or a traceback would recompute the whole sweep for ever. */
const MIN_EDGES_TO_THIN = 4;

/** Typical work of tracing back through one strip, for planning. */
export const TRACEBACK_WORK_PER_STRIP = 7 * STRIP_COLUMNS;

interface Origin {
  readonly strip: number;
  readonly edge: Edge;
  readonly rows: RowRange;
}

/**
 * The exact LCS over the cells of a corridor, computed left to right. The caller gives each strip its rows;
 * neither end of that range may move up from one strip to the next.
 */
export class Sweep {
  /** The length of a best path through the strips done. */
  score = 0;
  private readonly firstStrip: number;
  private readonly ranges: RowRange[] = [];
  /** The left edge of every `stride`th strip. */
  private edges: Edge[];
  private stride = 1;
  private edgeBytes = 0;
  /** How many rows a traceback first tries for a strip. It follows the slope of the path. */
  private likelyRows = STRIP_COLUMNS + 2 * SPARE_ROWS;

  constructor(
    private readonly strips: Strips,
    origin: Origin = { strip: 0, edge: new Edge(), rows: strips.allRows },
    private readonly edgeMemory = EDGE_MEMORY_BYTES,
  ) {
    this.firstStrip = origin.strip;
    this.edges = [origin.edge];
    strips.restoreEdge(origin.edge, origin.rows);
  }

  get nextStrip(): number {
    return this.firstStrip + this.ranges.length;
  }

  get isComplete(): boolean {
    return this.nextStrip === this.strips.count;
  }

  /** Crosses the next strip. False if the budget ran out, which ends the sweep. */
  advance(rows: RowRange, budget: Budget): boolean {
    const gain = this.strips.cross(this.nextStrip, rows, budget);
    if (gain === undefined) return false;
    this.recordCrossing(rows, { gain, edge: this.keepsEdge(0) ? this.strips.saveEdge(rows) : undefined });
    return true;
  }

  /** Like `advance` for each of the next strips. The budget's thread pool helps with tall ones. */
  advanceAll(ranges: readonly RowRange[], budget: Budget): boolean {
    for (const first = this.nextStrip; this.nextStrip < first + ranges.length;) {
      const next = ranges.slice(this.nextStrip - first, this.nextStrip - first + MAX_WAVEFRONT_STRIPS);
      const tall = next.slice(0, countWavefrontStrips(next, budget.remainingWork));
      if (!(tall.length > 1 ? this.advanceInWavefront(tall, budget) : this.advance(next[0], budget))) return false;
    }
    return true;
  }

  /** Records a best path through the strips done for `takeMatches`, or as much of its end as the budget allows. */
  traceBack(budget: Budget): void {
    this.walkBack(Infinity, budget);
  }

  private advanceInWavefront(ranges: readonly RowRange[], budget: Budget): boolean {
    const stripRows = ranges.map((rows, ahead) => ({ ...rows, keepsEdge: this.keepsEdge(ahead) }));
    for (const [index, crossing] of crossInWavefront(this.strips, this.nextStrip, stripRows, budget).entries()) {
      if (!crossing) return false;
      this.recordCrossing(ranges[index], crossing);
    }
    return true;
  }

  /** Whether to save the right edge of strip `nextStrip + ahead`. */
  private keepsEdge(ahead: number): boolean {
    return (this.ranges.length + ahead + 1) % this.stride === 0;
  }

  private recordCrossing(rows: RowRange, { gain, edge }: Crossing): void {
    const isWanted = this.keepsEdge(0);
    this.score += gain;
    this.ranges.push(rows);
    if (edge && isWanted) this.keep(edge);
  }

  private keep(edge: Edge): void {
    this.edges.push(edge);
    this.edgeBytes += edge.byteLength;
    if (this.edgeBytes <= this.edgeMemory || this.edges.length < MIN_EDGES_TO_THIN) return;
    this.edges = this.edges.filter((_, index) => index % 2 === 0);
    this.edgeBytes = this.edges.reduce((sum, kept) => sum + kept.byteLength, 0);
    this.stride *= 2;
  }

  /** Returns the row at which the path meets the sweep's left edge, if time allowed. */
  private walkBack(exitRow: number, budget: Budget): number | undefined {
    let row: number | undefined = exitRow;
    for (let index = this.edges.length - 1; index >= 0 && row !== undefined; index--) {
      const ranges = this.ranges.slice(index * this.stride, (index + 1) * this.stride);
      if (ranges.length === 0 || row <= ranges[0].start) continue;
      const entry: number | undefined = this.stride === 1 ? this.walkBackNearby(index, row, budget) : undefined;
      if (entry !== undefined) {
        row = entry;
        continue;
      }
      const edge = this.edges[index];
      const origin: Origin = {
        strip: this.firstStrip + index * this.stride,
        edge,
        rows: rowsOfPath(edge, ranges, row),
      };
      row =
        ranges.length === 1
          ? this.strips.walkBack(origin.strip, edge, origin.rows, budget)
          : this.sweepAgain(origin, ranges, budget)?.walkBack(origin.rows.endExclusive, budget);
    }
    return row;
  }

  /**
   * A shortcut for `walkBack`: most paths cross a strip in about as many rows as it has columns, so only those rows are
   * replayed. Undefined if the score gained between the two edges shows that no best path lies there.
   */
  private walkBackNearby(index: number, exitRow: number, budget: Budget): number | undefined {
    const all = clampRows(this.ranges[index], { start: 0, endExclusive: exitRow });
    const near = { ...all, start: Math.max(all.start, all.endExclusive - this.likelyRows) };
    const [left, right] = [this.edges[index], this.edges[index + 1]];
    const gain = right.riseOver(all) - left.riseOver(all);
    const entry = this.strips.walkBackIfBest(this.firstStrip + index, left, near, gain, budget);
    const crossed = entry === undefined ? this.likelyRows : all.endExclusive - entry;
    this.likelyRows = Math.min(MAX_NEARBY_ROWS, ((this.likelyRows + crossed) >> 1) + SPARE_ROWS);
    return entry;
  }

  private sweepAgain(origin: Origin, ranges: RowRange[], budget: Budget): Sweep | undefined {
    const sweep = new Sweep(this.strips, origin, this.edgeMemory);
    const clamped = ranges.map((rows) => clampRows(rows, origin.rows));
    return sweep.advanceAll(clamped, budget) ? sweep : undefined;
  }
}

/** How many of the first strips are tall enough for a wavefront, and together fit in `work`. */
function countWavefrontStrips(ranges: readonly RowRange[], work: number): number {
  const end = ranges.findIndex(
    (rows) => heightOf(rows) < MIN_WAVEFRONT_ROWS || (work -= crossingWork(heightOf(rows))) < 0,
  );
  return end < 0 ? ranges.length : end;
}

/**
 * The rows that a best path to `exitRow` needs. It gains at most one match per column, so it cannot come from where
 * the left edge's score is lower by more than that. This keeps a traceback cheap however wide the corridor is.
 */
function rowsOfPath(leftEdge: Edge, ranges: RowRange[], exitRow: number): RowRange {
  const endExclusive = Math.min(exitRow, ranges[ranges.length - 1].endExclusive);
  const top = ranges[0].start;
  let start = endExclusive;
  for (let maxGain = ranges.length * STRIP_COLUMNS; maxGain > 0 && start > top;) maxGain -= leftEdge.riseAt(--start);
  return { start, endExclusive };
}
