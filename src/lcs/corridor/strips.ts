import { alignmentOf, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { Edge, heightOf, PACK_SHIFT, wordsOf, type RowRange } from './edge';
import { addressOf, openKernel, type Kernel } from './kernel';
import { takeMemory, type KernelMemory } from './memoryPool';

/** The kernel's width: 16 words of 63 columns. */
export const STRIP_COLUMNS = 1008;
/** The work of taking a strip through one row. */
export const ROW_WORK = 2;
/** The work for one row of a traceback: restoring the strip's edge, replaying the row and walking back through it. */
export const REPLAYED_ROW_WORK = 3;
/** Rows between two checks of the budget. */
const BATCH_ROWS = 1 << 16;

/** A problem in the bit-vector kernel, which works on one strip of B's columns at a time. */
export class Strips {
  readonly count: number;
  readonly allRows: RowRange;
  private readonly borrows: Uint8Array;
  private readonly rises: Uint16Array;
  private readonly steps: Uint8Array;

  static load(problem: Problem): Strips {
    const strips = Strips.reserve(problem);
    strips.copyLines(problem, 0, Infinity);
    return strips;
  }

  /** Allocates room for the problem. The caller must then copy its lines with `copyLines`. */
  static reserve({ a, b, alphabetSize }: Problem): Strips {
    const shared = takeMemory(a.length, b.length, alphabetSize);
    const kernel = openKernel(shared, 0);
    if (!kernel) throw new RangeError('The aligner is out of memory.');
    return new Strips(shared, kernel);
  }

  /** For a thread that helps with a problem that another has loaded. */
  static join(shared: KernelMemory, workspace: number): Strips | undefined {
    const kernel = openKernel(shared, workspace);
    return kernel && new Strips(shared, kernel);
  }

  private constructor(
    readonly shared: KernelMemory,
    readonly kernel: Kernel,
  ) {
    const { memory, rows, columns } = shared;
    this.borrows = new Uint8Array(memory.buffer, addressOf(kernel, 'borrows'), rows);
    this.rises = new Uint16Array(memory.buffer, addressOf(kernel, 'rises'), (rows >> PACK_SHIFT) + 1);
    this.steps = new Uint8Array(memory.buffer, addressOf(kernel, 'steps'), kernel.STEPS_BYTES.value);
    this.allRows = { start: 0, endExclusive: rows };
    this.count = Math.ceil(columns / STRIP_COLUMNS);
  }

  copyLines(sides: Pick<Problem, 'a' | 'b'>, start: number, endExclusive: number): void {
    for (const name of ['a', 'b'] as const) {
      const target = new Int32Array(this.shared.memory.buffer, addressOf(this.kernel, name), sides[name].length);
      target.subarray(start).set(sides[name].subarray(start, endExclusive));
    }
  }

  firstColumn(strip: number): number {
    return Math.min(strip * STRIP_COLUMNS, this.shared.columns);
  }

  open(strip: number): void {
    this.kernel.openStrip(this.firstColumn(strip), this.firstColumn(strip + 1));
  }

  /** Moves the current edge across a strip, with matches in `rows` only. Returns the score gained, if time allowed. */
  cross(strip: number, rows: RowRange, budget: Budget): number | undefined {
    if (!budget.spend(STRIP_COLUMNS)) return undefined;
    this.open(strip);
    for (let start = rows.start; start < rows.endExclusive; start += BATCH_ROWS) {
      const end = Math.min(start + BATCH_ROWS, rows.endExclusive);
      if (!budget.spend((end - start) * ROW_WORK)) return undefined;
      this.kernel.advance(start, end, false);
    }
    return this.kernel.countSteps();
  }

  /** 1 if the score rises at this row of the current edge, else 0. */
  riseAt(row: number): number {
    return 1 - this.borrows[row];
  }

  saveEdge(rows: RowRange): Edge {
    const [first, end] = wordsOf(rows);
    this.kernel.packRises(first << PACK_SHIFT, rows.endExclusive, this.rises.byteOffset);
    return new Edge(first, this.rises.slice(0, end - first));
  }

  restoreEdge(edge: Edge, rows: RowRange): void {
    const [first, end] = wordsOf(rows);
    edge.copyWords(this.rises, first, end);
    this.kernel.unpackRises(first << PACK_SHIFT, rows.endExclusive);
  }

  /**
   * Follows a best path back through one strip, from the bottom of `rows`, and records its matches.
   * Returns the row at which it meets the left edge, if time allowed.
   */
  walkBack(strip: number, leftEdge: Edge, rows: RowRange, budget: Budget): number | undefined {
    if (!budget.spend(STRIP_COLUMNS)) return undefined;
    this.open(strip);
    const batchRows = this.kernel.HISTORY_ROWS.value;
    const replay = (start: number, endExclusive: number, keepsHistory: boolean): boolean => {
      this.restoreEdge(leftEdge, { start, endExclusive });
      this.kernel.advance(start, endExclusive, keepsHistory);
      return budget.spend((endExclusive - start) * REPLAYED_ROW_WORK);
    };

    // History is kept for one batch of rows only, so a tall strip is replayed from checkpoints.
    const checkpoints = [this.steps.slice()];
    for (let end = rows.start + batchRows; end < rows.endExclusive; end += batchRows) {
      if (!replay(end - batchRows, end, false)) return undefined;
      checkpoints.push(this.steps.slice());
    }
    let row = rows.endExclusive;
    for (let batch = checkpoints.length - 1; batch >= 0 && this.kernel.columnsLeft.value > 0; batch--) {
      const start = rows.start + batch * batchRows;
      this.steps.set(checkpoints[batch]);
      if (!replay(start, row, true)) return undefined;
      row = this.kernel.walk(start, row);
    }
    return row;
  }

  /**
   * Like `walkBack` within a few rows, if they hold a path on which the strip adds `gain` to the score of the last row.
   * Undefined if they do not, or if time has run out.
   */
  walkBackIfBest(strip: number, leftEdge: Edge, rows: RowRange, gain: number, budget: Budget): number | undefined {
    if (heightOf(rows) > this.kernel.HISTORY_ROWS.value) return undefined;
    if (!budget.spend(STRIP_COLUMNS + heightOf(rows) * REPLAYED_ROW_WORK)) return undefined;
    this.open(strip);
    this.restoreEdge(leftEdge, rows);
    this.kernel.advance(rows.start, rows.endExclusive, true);
    return this.kernel.countSteps() === gain ? this.kernel.walk(rows.start, rows.endExclusive) : undefined;
  }

  /** The matches recorded since the last call. Strips must have been walked from the last to the first. */
  takeMatches(): Alignment {
    const ranges = this.rangesAt(addressOf(this.kernel, 'ranges'), addressOf(this.kernel, 'rangesEnd')).slice();
    this.kernel.clearRanges(this.shared.columns);
    return alignmentOf(ranges);
  }

  /** A view of the match ranges that any thread's traceback has written between two addresses. */
  rangesAt(start: number, end: number): Int32Array {
    return new Int32Array(this.shared.memory.buffer, start, (end - start) / Int32Array.BYTES_PER_ELEMENT);
  }
}
