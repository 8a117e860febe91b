import type { Budget } from '../budget';
import { clampRows, Edge, STRIP_COLUMNS, type RowRange, type Strips } from './strips';

/** Memory for the edges that a traceback starts from. Past it, every other edge is dropped and recomputed on demand. */
const EDGE_MEMORY_BYTES = 48 << 20;

/** Thinning must leave two edges, or a traceback would recompute the whole sweep for ever. */
const MIN_EDGES_TO_THIN = 4;

/** Typical work of tracing back through one strip, for planning. */
export const TRACEBACK_WORK_PER_STRIP = 10 * STRIP_COLUMNS;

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
    this.score += gain;
    this.ranges.push(rows);
    if (this.ranges.length % this.stride === 0) this.keep(this.strips.saveEdge(rows));
    return true;
  }

  /** Notes a best path through the strips done for `takeMatches`, or as much of its end as the budget allows. */
  traceBack(budget: Budget): void {
    this.walkBack(Infinity, budget);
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

  private sweepAgain(origin: Origin, ranges: RowRange[], budget: Budget): Sweep | undefined {
    const sweep = new Sweep(this.strips, origin, this.edgeMemory);
    for (const rows of ranges) if (!sweep.advance(clampRows(rows, origin.rows), budget)) return undefined;
    return sweep;
  }
}

/**
 * The rows that a best path to `exitRow` needs. It gains at most one match per column, so it cannot come from where
 * the left edge's score is lower by more than that. This keeps a traceback cheap however wide the corridor is.
 */
function rowsOfPath(leftEdge: Edge, ranges: RowRange[], exitRow: number): RowRange {
  const endExclusive = Math.min(exitRow, ranges[ranges.length - 1].endExclusive);
  const top = ranges[0].start;
  let start = endExclusive;
  for (let reach = ranges.length * STRIP_COLUMNS; reach > 0 && start > top;) reach -= leftEdge.riseAt(--start);
  return { start, endExclusive };
}
