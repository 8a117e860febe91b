import { countWhile } from '../../support/binarySearch';
import { sharedInt32Array } from '../../support/threads/sharedCopy';
import { hunkAt, hunkCount, linesOf, type Changes, type Hunk, type Hunks } from '../changes/hunks';
import { nthLine, type LineRef, type SideName } from '../../text/sides';

/** Unchanged rows that one row stands for. */
export interface Fold {
  readonly length: number;
  readonly first: LineRef;
  readonly last: LineRef;
}

/** The lines that one row shows, and the hunk that they are part of, if any. */
export interface RowLines {
  readonly a?: number;
  readonly b?: number;
  readonly hunk?: number;
  /** The change that the reader steps to. It is the hunk, unless the layout has changes of its own. */
  readonly change?: number;
  /** Set if the row is a fold, which shows no lines. */
  readonly fold?: Fold;
}

/** Assigns the lines of two sides to numbered rows. Other code knows rows only through this interface. */
export interface RowLayout {
  readonly rowCount: number;
  /** The changes that the reader steps through in this layout. */
  readonly hunks: Hunks;
  linesAt(row: number): RowLines;
  rowOfLine(line: LineRef): number;
  /** The hunk's first row. */
  rowOfHunk(hunk: number): number;
  /** The number of hunks that start above a row. */
  hunksAbove(row: number): number;
}

/** A layout with a row for every line. */
export interface FullLayout extends RowLayout {
  rowBelowHunk(hunk: number): number;
}

/** Where the lines of a hunk go among its rows, which are counted from its first. The longer side fills them all. */
export interface HunkArrangement {
  lineAt(hunk: number, side: SideName, row: number): number | undefined;
  rowOf(hunk: number, line: LineRef): number;
}

/** The first row of each gap and of each hunk. Plain data in shared memory, so that another thread can work it out. */
export interface RowStarts {
  readonly gapRows: Int32Array;
  readonly hunkRows: Int32Array;
  readonly rowCount: number;
}

export function rowStartsOf({ hunks, gaps }: Changes, linesA: number, heightOf: (gap: Hunk) => number): RowStarts {
  const gapRows = sharedInt32Array(hunkCount(gaps));
  let emptyCellsA = 0;
  for (let index = 0; index < gapRows.length; index++) {
    const gap = hunkAt(gaps, index);
    gapRows[index] = gap.aStart + emptyCellsA;
    emptyCellsA += heightOf(gap) - (gap.aEnd - gap.aStart);
  }
  const hunkRows = gaps === hunks ? gapRows : hunkRowsOf({ hunks, gaps }, gapRows);
  return { gapRows, hunkRows, rowCount: linesA + emptyCellsA };
}

/** Each hunk is one of the gaps. */
function hunkRowsOf({ hunks, gaps }: Changes, gapRows: Int32Array): Int32Array {
  const hunkRows = sharedInt32Array(hunkCount(hunks));
  for (let index = 0, hunk = 0; hunk < hunkRows.length; index++) {
    const gap = hunkAt(gaps, index);
    const next = hunkAt(hunks, hunk);
    if (next.aStart === gap.aStart && next.bStart === gap.bStart) hunkRows[hunk++] = gapRows[index];
  }
  return hunkRows;
}

export function sideBySideHeight({ aStart, aEnd, bStart, bEnd }: Hunk): number {
  return Math.max(aEnd - aStart, bEnd - bStart);
}

function inlineHeight({ aStart, aEnd, bStart, bEnd }: Hunk): number {
  return aEnd - aStart + bEnd - bStart;
}

/** Matched lines share a row. A subclass says which rows the lines of a gap get. */
export abstract class GapLayout implements FullLayout {
  readonly rowCount: number;
  readonly hunks: Hunks;
  private readonly gaps: Hunks;
  private readonly gapRows: Int32Array;
  private readonly hunkRows: Int32Array;

  constructor({ hunks, gaps }: Changes, { gapRows, hunkRows, rowCount }: RowStarts) {
    this.hunks = hunks;
    this.gaps = gaps;
    this.gapRows = gapRows;
    this.hunkRows = hunkRows;
    this.rowCount = rowCount;
  }

  linesAt(row: number): RowLines {
    const index = countWhile(this.gapRows.length, (at) => this.gapRows[at] <= row) - 1;
    if (index < 0) return { a: row, b: row };

    const gap = hunkAt(this.gaps, index);
    const offset = row - this.gapRows[index];
    const below = offset - this.heightOf(gap);
    if (below >= 0) return { a: gap.aEnd + below, b: gap.bEnd + below };

    const hunk = this.hunkOfGap(index);
    const lines = { a: this.lineInGap(gap, 'a', offset, hunk), b: this.lineInGap(gap, 'b', offset, hunk) };
    return hunk === undefined ? lines : { ...lines, hunk, change: hunk };
  }

  rowOfLine({ side, line }: LineRef): number {
    const index = countWhile(this.gapRows.length, (at) => linesOf(hunkAt(this.gaps, at), side).start <= line) - 1;
    if (index < 0) return line;

    const gap = hunkAt(this.gaps, index);
    const { endExclusive } = linesOf(gap, side);
    if (line >= endExclusive) return this.gapRows[index] + this.heightOf(gap) + line - endExclusive;
    return this.gapRows[index] + this.rowInGap(gap, { side, line }, this.hunkOfGap(index));
  }

  rowOfHunk(hunk: number): number {
    return this.hunkRows[hunk];
  }

  rowBelowHunk(hunk: number): number {
    return this.hunkRows[hunk] + this.heightOf(hunkAt(this.hunks, hunk));
  }

  hunksAbove(row: number): number {
    return countWhile(this.hunkRows.length, (at) => this.hunkRows[at] < row);
  }

  protected abstract readonly heightOf: (gap: Hunk) => number;
  /** Rows are counted from the gap's first. */
  protected abstract lineInGap(gap: Hunk, side: SideName, row: number, hunk?: number): number | undefined;
  protected abstract rowInGap(gap: Hunk, line: LineRef, hunk?: number): number;

  /** A gap of ignored lines alone is no hunk. */
  private hunkOfGap(gap: number): number | undefined {
    const hunk = this.hunksAbove(this.gapRows[gap]);
    return this.hunkRows[hunk] === this.gapRows[gap] ? hunk : undefined;
  }
}

/** A gap is as tall as its longer side. */
export class SideBySideLayout extends GapLayout {
  protected readonly heightOf = sideBySideHeight;

  constructor(
    changes: Changes,
    linesA: number,
    /** Without an arrangement, both sides of a hunk start at its top, and no line has to be read. */
    private readonly arrangement?: HunkArrangement,
    starts = rowStartsOf(changes, linesA, sideBySideHeight),
  ) {
    super(changes, starts);
  }

  protected lineInGap(gap: Hunk, side: SideName, row: number, hunk?: number): number | undefined {
    return hunk === undefined || !this.arrangement
      ? nthLine(linesOf(gap, side), row)
      : this.arrangement.lineAt(hunk, side, row);
  }

  protected rowInGap(gap: Hunk, ref: LineRef, hunk?: number): number {
    return hunk === undefined || !this.arrangement
      ? ref.line - linesOf(gap, ref.side).start
      : this.arrangement.rowOf(hunk, ref);
  }
}

/** A gap has its lines of A, and then its lines of B. */
export class InlineLayout extends GapLayout {
  protected readonly heightOf = inlineHeight;

  constructor(changes: Changes, linesA: number) {
    super(changes, rowStartsOf(changes, linesA, inlineHeight));
  }

  protected lineInGap(gap: Hunk, side: SideName, row: number): number | undefined {
    const offset = row - this.firstRow(gap, side);
    return offset < 0 ? undefined : nthLine(linesOf(gap, side), offset);
  }

  protected rowInGap(gap: Hunk, { side, line }: LineRef): number {
    return this.firstRow(gap, side) + line - linesOf(gap, side).start;
  }

  private firstRow({ aStart, aEnd }: Hunk, side: SideName): number {
    return side === 'a' ? 0 : aEnd - aStart;
  }
}
