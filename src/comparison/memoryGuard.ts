import { InputError } from '../support/inputError';

/** The counts of both sides together. */
export interface PairSize {
  readonly lines: number;
  readonly distinctLines: number;
}

// The bytes that a comparison adds to its process's peak resident memory, set to err on the high side. With three
// million lines a side they give 312 to 510 MB, where 150 to 410 MB were measured (Linux x64, Node 20).
const READING_BYTES_PER_LINE = 12;
const READING_BYTES_PER_DISTINCT_LINE = 44;
const ALIGNING_BYTES_PER_LINE = 40;

/** A need of up to this many bytes is never refused, since any machine can find them, by swapping if it must. */
const ALWAYS_AVAILABLE = 32e6;

/**
 * Refuses a pair that would not fit in memory. A system that runs out kills the whole process, which in the editor
 * holds every other extension too.
 */
export class MemoryGuard {
  private readonly availableAtStart: number;

  constructor(
    private readonly nameA: string,
    private readonly nameB: string,
    private readonly available: () => number,
  ) {
    this.availableAtStart = available();
  }

  /** Throws unless a pair of at least this size can be read and aligned. */
  checkWhole(size: PairSize): void {
    this.check(size, this.availableAtStart);
  }

  /**
   * Throws unless a pair that has been read can be aligned. Asks the system again, as memory may have been taken since.
   */
  checkAligning(size: PairSize): void {
    this.check(size, bytesToRead(size) + this.available());
  }

  private check(size: PairSize, available: number): void {
    const needed = bytesToRead(size) + size.lines * ALIGNING_BYTES_PER_LINE;
    if (needed <= Math.max(available, ALWAYS_AVAILABLE)) return;
    throw new InputError(
      `Not enough memory to compare ${this.nameA} and ${this.nameB}: their lines may need ` +
        `${describeBytes(needed, Math.ceil)} or more, and ${describeBytes(available, Math.floor)} is available. ` +
        'Close other comparisons or programs, or compare the files in parts.',
    );
  }
}

function bytesToRead({ lines, distinctLines }: PairSize): number {
  return lines * READING_BYTES_PER_LINE + distinctLines * READING_BYTES_PER_DISTINCT_LINE;
}

function describeBytes(bytes: number, round: (figure: number) => number): string {
  return bytes < 1e9 ? `${round(bytes / 1e6)} MB` : `${round(bytes / 1e8) / 10} GB`;
}
