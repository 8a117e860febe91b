import { hunkAt, hunkCount, type Hunk, type Hunks } from './hunks';

export type SideName = 'a' | 'b';

export const SIDE_NAMES: readonly SideName[] = ['a', 'b'];

export interface LineRef {
  readonly side: SideName;
  /** Zero-based. */
  readonly line: number;
}

export interface LineRange {
  readonly start: number;
  readonly endExclusive: number;
}

/** The lines that one row shows, and the hunk that they are part of, if any. */
export interface RowLines {
  readonly a?: number;
  readonly b?: number;
  readonly hunk?: number;
}

/** Deals the lines of two sides out to numbered rows. All else knows rows only through this. */
export interface RowLayout {
  readonly rowCount: number;
  linesAt(row: number): RowLines;
  rowOfLine(line: LineRef): number;
  /** The hunk's first row. */
  rowOfHunk(hunk: number): number;
  /** The number of hunks that start above a row. */
  hunksAbove(row: number): number;
}

/** Matched lines share a row. A hunk is as tall as its longer side, and its shorter side ends in empty cells. */
export class SideBySideLayout implements RowLayout {
  readonly rowCount: number;
  private readonly firstRows: Int32Array;

  constructor(
    private readonly hunks: Hunks,
    linesA: number,
  ) {
    this.firstRows = new Int32Array(hunkCount(hunks));
    let emptyCellsA = 0;
    for (let index = 0; index < this.firstRows.length; index++) {
      const hunk = hunkAt(hunks, index);
      this.firstRows[index] = hunk.aStart + emptyCellsA;
      emptyCellsA += heightOf(hunk) - (hunk.aEnd - hunk.aStart);
    }
    this.rowCount = linesA + emptyCellsA;
  }

  linesAt(row: number): RowLines {
    const index = this.hunksAbove(row + 1) - 1;
    if (index < 0) return { a: row, b: row };

    const hunk = hunkAt(this.hunks, index);
    const offset = row - this.firstRows[index];
    const below = offset - heightOf(hunk);
    if (below >= 0) return { a: hunk.aEnd + below, b: hunk.bEnd + below };

    const [a, b] = [hunk.aStart + offset, hunk.bStart + offset];
    return { a: a < hunk.aEnd ? a : undefined, b: b < hunk.bEnd ? b : undefined, hunk: index };
  }

  rowOfLine({ side, line }: LineRef): number {
    const index = countWhile(this.firstRows.length, (at) => linesOf(hunkAt(this.hunks, at), side).start <= line) - 1;
    if (index < 0) return line;

    const hunk = hunkAt(this.hunks, index);
    const { start, endExclusive } = linesOf(hunk, side);
    return this.firstRows[index] + (line < endExclusive ? line - start : heightOf(hunk) + line - endExclusive);
  }

  rowOfHunk(hunk: number): number {
    return this.firstRows[hunk];
  }

  hunksAbove(row: number): number {
    return countWhile(this.firstRows.length, (at) => this.firstRows[at] < row);
  }
}

export function linesOf({ aStart, aEnd, bStart, bEnd }: Hunk, side: SideName): LineRange {
  return side === 'a' ? { start: aStart, endExclusive: aEnd } : { start: bStart, endExclusive: bEnd };
}

/** The hunks that overlap or border on a range of one side's lines. */
export function hunksTouching(hunks: Hunks, side: SideName, { start, endExclusive }: LineRange): Hunk[] {
  const lines = (index: number): LineRange => linesOf(hunkAt(hunks, index), side);
  const first = countWhile(hunkCount(hunks), (index) => lines(index).endExclusive < start);
  const end = countWhile(hunkCount(hunks), (index) => lines(index).start <= endExclusive);
  return Array.from({ length: end - first }, (_, offset) => hunkAt(hunks, first + offset));
}

function heightOf({ aStart, aEnd, bStart, bEnd }: Hunk): number {
  return Math.max(aEnd - aStart, bEnd - bStart);
}

/** Binary search: for how many indexes a test holds, given that those come first. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
