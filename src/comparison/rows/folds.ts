import { countWhile } from '../../support/binarySearch';
import type { FullLayout, RowLayout, RowLines } from './rows';
import type { LineRef } from '../../text/sides';
import { hunkCount, type Hunks } from '../changes/hunks';

/** Rows around a line that the reader has unfolded. It is tied to a line, so it survives a change of layout. */
export interface Opening {
  readonly line: LineRef;
  readonly above: number;
  readonly below: number;
}

export interface Folding {
  /** The rows that stay on each side of a change. */
  readonly context: number;
  /** Fewer rows than this are not worth a fold. */
  readonly minimum: number;
  readonly openings: readonly Opening[];
}

/** Another layout, with one row in place of each long stretch between its hunks. */
export class FoldedLayout implements RowLayout {
  readonly rowCount: number;
  readonly hunks: Hunks;
  /** For each fold: its own row, and the first of the full layout's rows below it. */
  private readonly rows: Int32Array;
  private readonly ends: Int32Array;
  private count = 0;

  constructor(
    private readonly full: FullLayout,
    folding: Folding,
  ) {
    this.hunks = full.hunks;
    const capacity = hunkCount(full.hunks) + folding.openings.length + 1;
    this.rows = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    let saved = 0;
    forEachUnchanged(full, folding, (start, end) => {
      if (end - start < Math.max(1, folding.minimum)) return;
      this.rows[this.count] = start - saved;
      this.ends[this.count++] = end;
      saved += end - start - 1;
    });
    this.rowCount = full.rowCount - saved;
  }

  linesAt(row: number): RowLines {
    const [start, end] = [this.fullRow(row), this.fullRow(row + 1)];
    if (!this.isFold(row)) return this.full.linesAt(start);
    return { fold: { length: end - start, first: this.lineIn(start), last: this.lineIn(end - 1) } };
  }

  /** A hidden line is in the row of its fold. */
  rowOfLine(line: LineRef): number {
    return this.ownRow(this.full.rowOfLine(line));
  }

  rowOfHunk(hunk: number): number {
    return this.ownRow(this.full.rowOfHunk(hunk));
  }

  hunksAbove(row: number): number {
    return this.full.hunksAbove(this.fullRow(row));
  }

  private foldsAbove(row: number): number {
    return countWhile(this.count, (fold) => this.rows[fold] < row);
  }

  private isFold(row: number): boolean {
    return this.foldsAbove(row + 1) > this.foldsAbove(row);
  }

  /** The first of the full layout's rows that a row stands for. */
  private fullRow(row: number): number {
    const fold = this.foldsAbove(row) - 1;
    return fold < 0 ? row : this.ends[fold] + row - this.rows[fold] - 1;
  }

  private ownRow(fullRow: number): number {
    const next = countWhile(this.count, (fold) => this.ends[fold] <= fullRow);
    const row = next === 0 ? fullRow : this.rows[next - 1] + 1 + fullRow - this.ends[next - 1];
    return next < this.count ? Math.min(row, this.rows[next]) : row;
  }

  private lineIn(fullRow: number): LineRef {
    const { a, b = 0 } = this.full.linesAt(fullRow);
    return a === undefined ? { side: 'b', line: b } : { side: 'a', line: a };
  }
}

/** Visits the stretches of rows that are neither near a hunk nor opened, in order. Some may be empty. */
function forEachUnchanged(full: FullLayout, folding: Folding, visit: (start: number, end: number) => void): void {
  const opened = folding.openings
    .map(({ line, above, below }) => ({ start: full.rowOfLine(line) - above, end: full.rowOfLine(line) + below + 1 }))
    .sort((one, other) => one.start - other.start);

  let [from, next] = [0, 0];
  const keep = (start: number, end: number): void => {
    visit(from, start);
    from = Math.max(from, end);
  };
  const keepOpenedAbove = (row: number): void => {
    for (; next < opened.length && opened[next].start < row; next++) keep(opened[next].start, opened[next].end);
  };
  for (let hunk = 0; hunk < hunkCount(full.hunks); hunk++) {
    const start = full.rowOfHunk(hunk) - folding.context;
    keepOpenedAbove(start);
    keep(start, full.rowBelowHunk(hunk) + folding.context);
  }
  keepOpenedAbove(full.rowCount);
  visit(from, full.rowCount);
}
