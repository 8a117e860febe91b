import { lowerBound } from '../../support/binarySearch';

/**
 * The lines of one side that take part in a comparison: all but the ignored ones. Each has a symbol in the `Problem`,
 * and an *index* is a position among those symbols. With nothing ignored, indexes and lines are the same.
 */
export class CountedLines {
  readonly count: number;

  constructor(
    readonly lineCount: number,
    /** The line of each index, ascending. Left out when no line is ignored. */
    readonly lines?: Int32Array,
  ) {
    this.count = lines?.length ?? lineCount;
  }

  get ignoredCount(): number {
    return this.lineCount - this.count;
  }

  /** Index `count` gives the end of the file. */
  lineOf(index: number): number {
    return index >= this.count ? this.lineCount : (this.lines?.[index] ?? index);
  }

  /** The number of counted lines above a line, which is its index unless it is ignored. */
  indexOf(line: number): number {
    const { lines } = this;
    return lines ? lowerBound(lines, line, 0, lines.length) : line;
  }

  isIgnored(line: number): boolean {
    return this.lineOf(this.indexOf(line)) !== line;
  }
}
