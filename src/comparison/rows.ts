import { hunkAt, hunkCount, type Changes, type Hunk, type Hunks } from './hunks';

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

/** Where the lines of a hunk go among its rows, which are counted from its first. The longer side fills them all. */
export interface HunkArrangement {
  lineAt(hunk: number, side: SideName, row: number): number | undefined;
  rowOf(hunk: number, line: LineRef): number;
}

/** Matched lines share a row, and a gap between them is as tall as its longer side. */
export class SideBySideLayout implements RowLayout {
  readonly rowCount: number;
  private readonly gaps: Hunks;
  /** The first row of each. */
  private readonly gapRows: Int32Array;
  private readonly hunkRows: Int32Array;

  constructor(
    { hunks, gaps }: Changes,
    linesA: number,
    private readonly arrangement: HunkArrangement,
  ) {
    this.gaps = gaps;
    this.gapRows = new Int32Array(hunkCount(gaps));
    this.hunkRows = new Int32Array(hunkCount(hunks));
    let [emptyCellsA, hunk] = [0, 0];
    for (let index = 0; index < this.gapRows.length; index++) {
      const gap = hunkAt(gaps, index);
      this.gapRows[index] = gap.aStart + emptyCellsA;
      const next = hunk < this.hunkRows.length ? hunkAt(hunks, hunk) : undefined;
      if (next?.aStart === gap.aStart && next.bStart === gap.bStart) this.hunkRows[hunk++] = this.gapRows[index];
      emptyCellsA += heightOf(gap) - (gap.aEnd - gap.aStart);
    }
    this.rowCount = linesA + emptyCellsA;
  }

  linesAt(row: number): RowLines {
    const index = countWhile(this.gapRows.length, (at) => this.gapRows[at] <= row) - 1;
    if (index < 0) return { a: row, b: row };

    const gap = hunkAt(this.gaps, index);
    const offset = row - this.gapRows[index];
    const below = offset - heightOf(gap);
    if (below >= 0) return { a: gap.aEnd + below, b: gap.bEnd + below };

    const hunk = this.hunkOfGap(index);
    if (hunk === undefined) return { a: nthLine(linesOf(gap, 'a'), offset), b: nthLine(linesOf(gap, 'b'), offset) };
    return { a: this.arrangement.lineAt(hunk, 'a', offset), b: this.arrangement.lineAt(hunk, 'b', offset), hunk };
  }

  rowOfLine({ side, line }: LineRef): number {
    const index = countWhile(this.gapRows.length, (at) => linesOf(hunkAt(this.gaps, at), side).start <= line) - 1;
    if (index < 0) return line;

    const gap = hunkAt(this.gaps, index);
    const { start, endExclusive } = linesOf(gap, side);
    if (line >= endExclusive) return this.gapRows[index] + heightOf(gap) + line - endExclusive;

    const hunk = this.hunkOfGap(index);
    return this.gapRows[index] + (hunk === undefined ? line - start : this.arrangement.rowOf(hunk, { side, line }));
  }

  rowOfHunk(hunk: number): number {
    return this.hunkRows[hunk];
  }

  hunksAbove(row: number): number {
    return countWhile(this.hunkRows.length, (at) => this.hunkRows[at] < row);
  }

  /** A gap of ignored lines alone is no hunk. */
  private hunkOfGap(gap: number): number | undefined {
    const hunk = this.hunksAbove(this.gapRows[gap]);
    return this.hunkRows[hunk] === this.gapRows[gap] ? hunk : undefined;
  }
}

export function otherSide(side: SideName): SideName {
  return side === 'a' ? 'b' : 'a';
}

export function nthLine({ start, endExclusive }: LineRange, offset: number): number | undefined {
  return start + offset < endExclusive ? start + offset : undefined;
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
