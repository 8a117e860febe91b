import { countWhile } from '../../support/binarySearch';
import type { LineRef } from '../../text/sides';
import { B_END, B_START, HUNK_SIZE, hunkCount, type Hunks } from '../changes/hunks';
import type { FullLayout, RowLines } from './rows';

/** Another layout's rows, in which only the blocks of new lines count as changes. */
export class NewLinesLayout implements FullLayout {
  readonly rowCount: number;
  readonly hunks: Hunks;

  constructor(
    private readonly full: FullLayout,
    blocks: Iterable<[start: number, endExclusive: number]>,
  ) {
    const numbers: number[] = [];
    for (const [start, endExclusive] of blocks) numbers.push(0, 0, start, endExclusive);
    this.hunks = Int32Array.from(numbers);
    this.rowCount = full.rowCount;
  }

  linesAt(row: number): RowLines {
    const lines = this.full.linesAt(row);
    const { b = -1 } = lines;
    const block = countWhile(hunkCount(this.hunks), (at) => this.hunks[at * HUNK_SIZE + B_START] <= b) - 1;
    return { ...lines, change: block >= 0 && b < this.hunks[block * HUNK_SIZE + B_END] ? block : undefined };
  }

  rowOfLine(line: LineRef): number {
    return this.full.rowOfLine(line);
  }

  rowOfHunk(hunk: number): number {
    return this.rowOfLine({ side: 'b', line: this.hunks[hunk * HUNK_SIZE + B_START] });
  }

  rowBelowHunk(hunk: number): number {
    return this.rowOfLine({ side: 'b', line: this.hunks[hunk * HUNK_SIZE + B_END] - 1 }) + 1;
  }

  hunksAbove(row: number): number {
    return countWhile(hunkCount(this.hunks), (hunk) => this.rowOfHunk(hunk) < row);
  }
}
