import type { Budget } from '../../../budget';
import type { Block } from '../../../sequences/blocks';
import type { Bits } from '../bits';
import type { PairSink } from '../plan';

/** 1/γ: a row is γw bits of x. */
export const ROWS_PER_BLOCK = 4;

/** 1/θ: a column is θw bits of y. */
const COLUMNS_PER_BLOCK = 32;

/** Where y is far longer than x, columns widen instead, which bounds the table. */
const MAX_COLUMNS = 1024;

/** Section 5.1: the shorter string x in rows, and y in columns. The last of each may be short. */
export class Grid {
  /** The paper's w: the power of two nearest to |x| ÷ log |x|. */
  readonly blockSize: number;
  readonly rowSize: number;
  readonly columnSize: number;
  readonly rows: number;
  readonly columns: number;

  constructor(
    readonly x: Bits,
    readonly y: Bits,
  ) {
    this.blockSize = Math.max(ROWS_PER_BLOCK, 2 ** Math.round(Math.log2(x.length / Math.log2(x.length + 1))));
    this.rowSize = this.blockSize / ROWS_PER_BLOCK;
    this.columnSize = Math.ceil(Math.max(this.blockSize / COLUMNS_PER_BLOCK, y.length / MAX_COLUMNS));
    this.rows = Math.ceil(x.length / this.rowSize);
    this.columns = Math.ceil(y.length / this.columnSize);
  }

  /** The intervals of length w. */
  get blocks(): Rows[] {
    return Array.from({ length: Math.ceil(this.rows / ROWS_PER_BLOCK) }, (_, block) => ({
      top: block * ROWS_PER_BLOCK,
      bottom: Math.min((block + 1) * ROWS_PER_BLOCK, this.rows),
    }));
  }

  xAt(row: number): number {
    return Math.min(row * this.rowSize, this.x.length);
  }

  yAt(column: number): number {
    return Math.min(column * this.columnSize, this.y.length);
  }

  height({ top, bottom }: Rows): number {
    return this.xAt(bottom) - this.xAt(top);
  }

  /** The bits of a rectangle, with x as side a. */
  area({ top, bottom, left, right }: Rectangle): Block {
    return { aStart: this.xAt(top), aEnd: this.xAt(bottom), bStart: this.yAt(left), bEnd: this.yAt(right) };
  }

  /** Evaluates `figure` at the position in y of each boundary between columns. */
  byColumn(figure: (position: number) => number): Int32Array {
    const figures = new Int32Array(this.columns + 1);
    for (let column = 0; column <= this.columns; column++) figures[column] = figure(this.yAt(column));
    return figures;
  }
}

/** An interval I. `bottom` is exclusive. */
export interface Rows {
  readonly top: number;
  readonly bottom: number;
}

/** I × J. `right` is exclusive. */
export interface Rectangle extends Rows {
  readonly left: number;
  readonly right: number;
}

/** Reports a common subsequence of `length`, the paper's κ, in the columns from `left` to `right`. */
export type Certify = (left: number, right: number, length: number) => void;

/** The certified rectangles of one kind on one interval I. They are listed on demand, since there are many. */
export interface Band extends Rows {
  /** What `write` takes for each bit of I, beyond the work of the pairs themselves. */
  readonly workPerBit?: number;
  list(certify: Certify): void;
  /** Writes the pairs that were certified for one of the rectangles. */
  write(area: Block, sink: PairSink, budget: Budget): void;
}
