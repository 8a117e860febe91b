import { countWhile } from '../../support/binarySearch';
import { SharedList } from '../../support/threads/sharedList';

/** The LCS kernel sets this limit: it takes 21 bytes for a line of each side and 2 for each symbol, out of 4 GB. */
export const MAX_LINES = 150_000_000;

/** The lines that end in one chunk of a file. */
export interface LineBlock {
  /** The chunk's offset in the file. */
  readonly position: number;
  /** The offset just past each line's line end, relative to `position`. */
  readonly ends: Int32Array;
}

/**
 * Where each line starts. Offsets are relative to their block, so four bytes a line serve a file of any size. Plain
 * data, mostly in shared memory, so that posting it to another thread copies little.
 */
export interface LineIndex {
  readonly textStart: number;
  /** The `ends` of all blocks, joined. */
  readonly ends: Int32Array;
  /** Each block's offset in the file. */
  readonly positions: readonly number[];
  /** The number of each block's first line. */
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
