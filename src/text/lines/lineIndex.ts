import { countWhile } from '../../support/binarySearch';
import { SharedList } from '../../support/sharedList';

/** The aligner's kernel takes 21 bytes for a line of each side and 2 for each symbol, out of a memory of 4 GB. */
export const MAX_LINES = 150_000_000;

/** The lines that end in one chunk of a file. */
export interface LineBlock {
  /** The chunk's offset in the file. */
  readonly position: number;
  /** Where each line ends, after its line end, counted from `position`. */
  readonly ends: Int32Array;
}

/**
 * Where each line starts. Offsets count from their block, so four bytes a line serve a file of any size. Plain data,
 * most of it in shared memory, so that it crosses threads for free.
 */
export interface LineIndex {
  readonly textStart: number;
  /** Of each line, as in `LineBlock`. */
  readonly ends: Int32Array;
  /** Of each block. */
  readonly positions: readonly number[];
  readonly firstLines: readonly number[];
}

/** The offset of a line's first byte. The line after the last starts at the end of the file. */
export function startOfLine({ textStart, ends, positions, firstLines }: LineIndex, line: number): number {
  if (line === 0) return textStart;
  return positions[countWhile(firstLines.length, (at) => firstLines[at] < line) - 1] + ends[line - 1];
}

export class LineIndexBuilder {
  private readonly ends = new SharedList(MAX_LINES);
  private readonly positions: number[] = [];
  private readonly firstLines: number[] = [];

  constructor(private readonly textStart: number) {}

  get lineCount(): number {
    return this.ends.length;
  }

  /** `progress` is the share of the file that has been read. */
  append({ position, ends }: LineBlock, progress: number): void {
    if (ends.length === 0) return;
    this.positions.push(position);
    this.firstLines.push(this.ends.length);
    this.ends.append(ends, progress);
  }

  finish(): LineIndex {
    const { textStart, ends, positions, firstLines } = this;
    return { textStart, ends: ends.toArray(), positions, firstLines };
  }
}
