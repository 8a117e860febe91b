import { forEachRange } from '../../../alignment';
import type { Budget } from '../../../budget';
import { clampRows, Edge } from '../../../corridor/edge';
import { ROW_WORK, STRIP_COLUMNS, Strips } from '../../../corridor/strips';
import { Sweep, TRACEBACK_WORK_PER_STRIP } from '../../../corridor/sweep';
import type { Block } from '../../../sequences/blocks';
import type { Bits } from '../bits';
import type { PairSink } from '../plan';
import { writeTrivial } from './trivial';

/** The radius as a share of |I|: one column, so that a match between two aligned J is still inside. */
const RADIUS_SHARE = 1 / 32;
const MAX_RADIUS = 1024;

/** The work of unpacking one bit for the kernel, most of it fresh memory. */
const LOAD_WORK = 7;

/** Fills each block of x up to a whole number of strips, and matches nothing. */
const PADDING = 2;

/**
 * Stands in for the paper's two black boxes, EqLCS and Lemma 6.1: the best path that stays near a rectangle's
 * diagonal, in linear time. Every rectangle spans one block of x.
 */
export class NarrowCorridor {
  private readonly stripsPerBlock: number;
  private loaded?: Strips;

  constructor(
    readonly x: Bits,
    readonly y: Bits,
    private readonly blockSize: number,
  ) {
    this.stripsPerBlock = Math.ceil(blockSize / STRIP_COLUMNS);
  }

  /** The work that comes before the first measurement. */
  get loadWork(): number {
    return LOAD_WORK * (this.x.length + this.y.length);
  }

  /** The work of measuring or writing rectangles that cover x once, and `yLength` bits of y. */
  passWork(yLength: number): { measure: number; write: number } {
    const strips = Math.ceil(this.x.length / this.blockSize) * this.stripsPerBlock;
    const measure = strips * STRIP_COLUMNS + ROW_WORK * (yLength + 2 * strips * this.radius);
    return { measure, write: measure + strips * TRACEBACK_WORK_PER_STRIP };
  }

  /** The pairs that `write` will give. Zero if the budget ends. */
  measure(area: Block, budget: Budget): number {
    if (!this.loaded && !budget.spend(this.loadWork)) return 0;
    return this.sweep(area, budget)?.score ?? 0;
  }

  /** Falls back on a single bit if the budget has ended. */
  write(area: Block, sink: PairSink, budget: Budget): void {
    const sweep = this.sweep(area, budget);
    if (!sweep) return writeTrivial(this, area, sink);
    sweep.traceBack(budget);
    const offset = area.aStart - this.firstStrip(area) * STRIP_COLUMNS;
    forEachRange(this.strips.takeMatches(), (j, column, length) => sink.add(column + offset, j, length));
  }

  private get radius(): number {
    return Math.min(MAX_RADIUS, Math.ceil(this.blockSize * RADIUS_SHARE));
  }

  /** The kernel's rows are y, since they can start anywhere and its columns only at a strip. */
  private get strips(): Strips {
    if (this.loaded) return this.loaded;
    const { x, y, blockSize } = this;
    const paddedSize = this.stripsPerBlock * STRIP_COLUMNS;
    const a = new Int32Array(y.length);
    const b = new Int32Array(Math.ceil(x.length / blockSize) * paddedSize).fill(PADDING);
    unpack(y, 0, y.length, a);
    for (let start = 0, column = 0; start < x.length; start += blockSize, column += paddedSize)
      unpack(x, start, Math.min(start + blockSize, x.length), b.subarray(column));
    return (this.loaded = Strips.load({ a, b, alphabetSize: PADDING + 1 }));
  }

  private firstStrip(area: Block): number {
    return (area.aStart / this.blockSize) * this.stripsPerBlock;
  }

  private sweep(area: Block, budget: Budget): Sweep | undefined {
    const rows = { start: area.bStart, endExclusive: area.bEnd };
    const height = area.aEnd - area.aStart;
    const diagonalAt = (i: number): number => area.bStart + Math.round((i * (area.bEnd - area.bStart)) / height);
    const sweep = new Sweep(this.strips, { strip: this.firstStrip(area), edge: new Edge(), rows });
    for (let i = 0; i < height; i += STRIP_COLUMNS) {
      const near = { start: diagonalAt(i) - this.radius, endExclusive: diagonalAt(i + STRIP_COLUMNS) + this.radius };
      if (!sweep.advance(clampRows(near, rows), budget)) return undefined;
    }
    return sweep;
  }
}

function unpack(bits: Bits, start: number, end: number, target: Int32Array): void {
  for (let at = start; at < end; at++) target[at - start] = bits.at(at);
}
