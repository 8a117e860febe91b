import type { Problem } from '../alignment';

/** A stretch of each side. The ends are exclusive. */
export interface Block {
  readonly aStart: number;
  readonly aEnd: number;
  readonly bStart: number;
  readonly bEnd: number;
}

export function wholeBlock({ a, b }: Problem): Block {
  return { aStart: 0, aEnd: a.length, bStart: 0, bEnd: b.length };
}

/** Both sides cut into stretches of `size`: rows from a, columns from b. Cells are numbered row by row. */
export class BlockGrid {
  readonly rows: number;
  readonly columns: number;
  readonly cells: number;

  constructor(
    private readonly problem: Problem,
    readonly size: number,
  ) {
    this.rows = Math.ceil(problem.a.length / size);
    this.columns = Math.ceil(problem.b.length / size);
    this.cells = this.rows * this.columns;
  }

  /** The most blocks that a block sequence can have. */
  get longestSequence(): number {
    return Math.min(this.rows, this.columns);
  }

  block(cell: number): Block {
    const aStart = Math.floor(cell / this.columns) * this.size;
    const bStart = (cell % this.columns) * this.size;
    const aEnd = Math.min(aStart + this.size, this.problem.a.length);
    const bEnd = Math.min(bStart + this.size, this.problem.b.length);
    return { aStart, aEnd, bStart, bEnd };
  }

  /** The cells of the diagonal through a cell, in order. */
  diagonal(cell: number): number[] {
    const row = Math.floor(cell / this.columns);
    const column = cell % this.columns;
    const before = Math.min(row, column);
    const length = before + Math.min(this.rows - row, this.columns - column);
    return Array.from({ length }, (_, step) => cell + (step - before) * (this.columns + 1));
  }
}
