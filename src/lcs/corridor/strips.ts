import { instantiateKernel } from '../../dist';
import { alignmentOf, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';

type Exported =
  'a' | 'b' | 'borrows' | 'rises' | 'runs' | 'runsEnd' | 'steps' | 'columnsLeft' | 'STEPS_BYTES' | 'HISTORY_ROWS';

/** The exports of src/kernels/lcs. */
interface Kernel extends Record<Exported, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  reserve(rows: number, columns: number, alphabetSize: number): boolean;
  openStrip(start: number, end: number): void;
  advance(start: number, end: number, keepsHistory: boolean): void;
  countSteps(): number;
  packRises(start: number, end: number): void;
  unpackRises(start: number, end: number): void;
  walk(start: number, end: number): number;
  clearRuns(): void;
}

/** The kernel's width: 16 words of 63 columns. */
export const STRIP_COLUMNS = 1008;

/** The work of taking a strip through one row. */
export const ROW_WORK = 1.5;

/** The work for one row of a traceback: restoring the strip's edge, replaying the row and walking back through it. */
const REPLAYED_ROW_WORK = 3;

/** Rows between two looks at the budget. */
const BATCH_ROWS = 1 << 16;

/** The kernel packs 2⁴ rows to a word. */
const PACK_SHIFT = 4;
const PACK_MASK = (1 << PACK_SHIFT) - 1;

export interface RowRange {
  readonly start: number;
  readonly endExclusive: number;
}

export function clampRows(rows: RowRange, limits: RowRange): RowRange {
  const clamp = (row: number): number => Math.min(Math.max(row, limits.start), limits.endExclusive);
  return { start: clamp(rows.start), endExclusive: clamp(rows.endExclusive) };
}

/** The rows at which the score rises, down the boundary between two strips. One bit for each row that was saved. */
export class Edge {
  constructor(
    private readonly firstWord = 0,
    private readonly bits = new Uint16Array(0),
  ) {}

  get byteLength(): number {
    return this.bits.byteLength;
  }

  /** Writes the words [first, end) to the same places in `target`. */
  copyWords(target: Uint16Array, first: number, end: number): void {
    const saved = this.bits.subarray(first - this.firstWord, end - this.firstWord);
    target.fill(0, first + saved.length, end).set(saved, first);
  }

  riseAt(row: number): number {
    const word = (row >> PACK_SHIFT) - this.firstWord;
    return word < this.bits.length ? (this.bits[word] >> (row & PACK_MASK)) & 1 : 0;
  }
}

/** Copies only as far as a sweep gets, since one that is short of time may not get far. */
class LazyCopy {
  private copied = 0;

  constructor(
    private readonly source: Int32Array,
    private readonly target: Int32Array,
  ) {}

  extendTo(end: number): void {
    if (end <= this.copied) return;
    this.target.set(this.source.subarray(this.copied, end), this.copied);
    this.copied = end;
  }
}

/** A problem loaded into the bit-vector kernel, which works on one strip of B's columns at a time. */
export class Strips {
  readonly count: number;
  readonly allRows: RowRange;
  private readonly kernel = instantiateKernel<Kernel>('lcs');
  private readonly rows: LazyCopy;
  private readonly columns: LazyCopy;
  private readonly borrows: Uint8Array;
  private readonly rises: Uint16Array;
  private readonly steps: Uint8Array;

  constructor(readonly problem: Problem) {
    const { a, b, alphabetSize } = problem;
    const { kernel } = this;
    if (!kernel.reserve(a.length, b.length, alphabetSize)) throw new RangeError('The aligner is out of memory.');
    const { buffer } = kernel.memory;
    this.rows = new LazyCopy(a, new Int32Array(buffer, kernel.a.value >>> 0));
    this.columns = new LazyCopy(b, new Int32Array(buffer, kernel.b.value >>> 0));
    this.borrows = new Uint8Array(buffer, kernel.borrows.value >>> 0, a.length);
    this.rises = new Uint16Array(buffer, kernel.rises.value >>> 0, (a.length >> PACK_SHIFT) + 1);
    this.steps = new Uint8Array(buffer, kernel.steps.value, kernel.STEPS_BYTES.value);
    this.allRows = { start: 0, endExclusive: a.length };
    this.count = Math.ceil(b.length / STRIP_COLUMNS);
  }

  firstColumn(strip: number): number {
    return Math.min(strip * STRIP_COLUMNS, this.problem.b.length);
  }

  /** Moves the current edge across a strip, with matches in `rows` only. Returns the score gained, if time allowed. */
  cross(strip: number, rows: RowRange, budget: Budget): number | undefined {
    if (!this.open(strip, budget)) return undefined;
    for (let start = rows.start; start < rows.endExclusive; start += BATCH_ROWS) {
      const end = Math.min(start + BATCH_ROWS, rows.endExclusive);
      if (!budget.spend((end - start) * ROW_WORK)) return undefined;
      this.rows.extendTo(end);
      this.kernel.advance(start, end, false);
    }
    return this.kernel.countSteps();
  }

  /** 1 if the score rises at this row of the current edge, else 0. */
  riseAt(row: number): number {
    return 1 - this.borrows[row];
  }

  saveEdge({ start, endExclusive }: RowRange): Edge {
    const firstWord = start >> PACK_SHIFT;
    this.kernel.packRises(firstWord << PACK_SHIFT, endExclusive);
    return new Edge(firstWord, this.rises.slice(firstWord, (endExclusive + PACK_MASK) >> PACK_SHIFT));
  }

  restoreEdge(edge: Edge, { start, endExclusive }: RowRange): void {
    const firstWord = start >> PACK_SHIFT;
    edge.copyWords(this.rises, firstWord, (endExclusive + PACK_MASK) >> PACK_SHIFT);
    this.kernel.unpackRises(firstWord << PACK_SHIFT, endExclusive);
  }

  /**
   * Follows a best path back through one strip, from the bottom of `rows`, and notes its matches.
   * Returns the row at which it meets the left edge, if time allowed.
   */
  walkBack(strip: number, leftEdge: Edge, rows: RowRange, budget: Budget): number | undefined {
    if (!this.open(strip, budget)) return undefined;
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

  /** The matches noted since the last call. They must have been walked from the last to the first. */
  takeMatches(): Alignment {
    const { kernel } = this;
    const runs = new Int32Array(kernel.memory.buffer.slice(kernel.runs.value >>> 0, kernel.runsEnd.value >>> 0));
    kernel.clearRuns();
    return alignmentOf(runs);
  }

  private open(strip: number, budget: Budget): boolean {
    this.columns.extendTo(this.firstColumn(strip + 1));
    this.kernel.openStrip(this.firstColumn(strip), this.firstColumn(strip + 1));
    return budget.spend(STRIP_COLUMNS);
  }
}
