import { countWhile } from '../../support/binarySearch';

/** The lines that end in one chunk of a file. */
export interface LineBlock {
  /** The chunk's offset in the file. */
  readonly position: number;
  /** Where each line ends, after its line end, counted from `position`. */
  readonly ends: Uint32Array<ArrayBuffer>;
}

/** Where each line starts. Offsets count from their chunk, so four bytes a line serve a file of any size. */
export class LineIndex {
  readonly blocks: LineBlock[] = [];
  private readonly firstLines: number[] = [];
  private count = 0;

  constructor(
    readonly textStart: number,
    blocks: readonly LineBlock[] = [],
  ) {
    for (const block of blocks) this.append(block);
  }

  get lineCount(): number {
    return this.count;
  }

  append({ position, ends }: LineBlock): void {
    if (ends.length === 0) return;
    this.blocks.push({ position, ends });
    this.firstLines.push(this.count);
    this.count += ends.length;
  }

  /** The offset of a line's first byte. Line `lineCount` starts at the end of the file. */
  startOf(line: number): number {
    if (line === 0) return this.textStart;
    const block = countWhile(this.blocks.length, (at) => this.firstLines[at] < line) - 1;
    const { position, ends } = this.blocks[block];
    return position + ends[line - 1 - this.firstLines[block]];
  }
}
