import { countWhile } from '../../support/binarySearch';
import { SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import { A_START, B_START, HUNK_SIZE, hunkCount, type Hunks } from '../changes/hunks';
import type { LineSet } from '../find/lineSet';
import { emptyBits, RankedBits, setRange } from '../moves/lineBits';
import type { FullLayout, RowLayout, RowLines } from './rows';

/** The rows of a full layout that hold one of the given lines. Only a change with such a row counts as a change. */
export class FilteredLayout implements RowLayout {
  readonly rowCount: number;
  readonly hunks: Hunks;
  private readonly kept: RankedBits;
  /** For each change, its number in the full layout. */
  private readonly changes: number[] = [];

  /** In `full`, the lines of a side must have consecutive rows between two edges of the `gaps`. */
  constructor(
    private readonly full: FullLayout,
    gaps: Hunks,
    lines: Record<SideName, LineSet>,
  ) {
    const bits = emptyBits(full.rowCount);
    for (const side of SIDE_NAMES) markRows(bits, full, gaps, side, lines[side]);
    this.kept = new RankedBits(bits);
    this.rowCount = this.kept.size;
    for (let hunk = 0; hunk < hunkCount(full.hunks); hunk++)
      if (this.kept.rankOf(full.rowBelowHunk(hunk)) > this.kept.rankOf(full.rowOfHunk(hunk))) this.changes.push(hunk);
    this.hunks = new Int32Array(this.changes.length * HUNK_SIZE).map(
      (_, at) => full.hunks[this.changes[Math.floor(at / HUNK_SIZE)] * HUNK_SIZE + (at % HUNK_SIZE)],
    );
  }

  linesAt(row: number): RowLines {
    const lines = this.full.linesAt(this.kept.at(row));
    const { change } = lines;
    if (change === undefined) return lines;
    return { ...lines, change: countWhile(this.changes.length, (at) => this.changes[at] < change) };
  }

  /** A line that is filtered out maps to the next row that is kept. */
  rowOfLine(line: LineRef): number {
    return this.kept.rankOf(Math.min(this.full.rowOfLine(line), this.full.rowCount));
  }

  rowOfHunk(hunk: number): number {
    return this.kept.rankOf(this.full.rowOfHunk(this.changes[hunk]));
  }

  hunksAbove(row: number): number {
    return countWhile(this.changes.length, (hunk) => this.rowOfHunk(hunk) < row);
  }
}

/**
 * Sets the bit of each line's row. There may be millions of lines, so the layout is asked only for the first after each
 * edge of a gap.
 */
function markRows(bits: Int32Array, full: FullLayout, gaps: Hunks, side: SideName, lines: LineSet): void {
  const edgeAt = (edge: number): number =>
    gaps[(edge >> 1) * HUNK_SIZE + (side === 'a' ? A_START : B_START) + (edge & 1)] ?? Infinity;
  let [edge, nextEdge, shift] = [0, 0, 0];
  lines.forEach((line) => {
    if (line >= nextEdge) {
      while ((nextEdge = edgeAt(edge)) <= line) edge++;
      shift = full.rowOfLine({ side, line }) - line;
    }
    setRange(bits, line + shift, line + shift + 1);
  });
}
