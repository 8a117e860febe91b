/** Two sequences of dense symbols, each in [0, alphabetSize). */
export interface Problem {
  readonly a: Int32Array;
  readonly b: Int32Array;
  readonly alphabetSize: number;
}

/** Numbers per range in `Alignment.ranges`. */
export const RANGE_SIZE = 3;

/** A common subsequence. Plain data, so that it can cross threads. */
export interface Alignment {
  /** Maximal ranges of consecutive matched pairs, in order: aStart, bStart, length, aStart, bStart, length, … */
  readonly ranges: Int32Array;
  /** The number of matched pairs. */
  readonly matched: number;
}

/** An alignment and proof of how good it is: matched ≤ LCS ≤ upperBound. */
export interface BoundedAlignment extends Alignment {
  readonly upperBound: number;
  /** The search ended before its main stages were done, so the LCS may be far longer. Never true of an exact result. */
  readonly isCutShort?: boolean;
  /**
   * The n^0.4 ratio is not assured: the bound does not prove it, and the clock or a cancellation stopped the
   * time-budgeted algorithm. See anytime/guarantee.ts.
   */
  readonly lacksGuarantee?: boolean;
}

export const EMPTY_ALIGNMENT: Alignment = { ranges: new Int32Array(0), matched: 0 };

export function alignmentOf(ranges: Int32Array): Alignment {
  let matched = 0;
  for (let at = 0; at < ranges.length; at += RANGE_SIZE) matched += ranges[at + 2];
  return { ranges, matched };
}

export function rangeCount({ ranges }: Alignment): number {
  return ranges.length / RANGE_SIZE;
}

export function isExact({ matched, upperBound }: Pick<BoundedAlignment, 'matched' | 'upperBound'>): boolean {
  return matched === upperBound;
}

/** The first wins a tie. */
export function longer(first: Alignment, second: Alignment): Alignment {
  return second.matched > first.matched ? second : first;
}

export function forEachRange(
  { ranges }: Alignment,
  visit: (aStart: number, bStart: number, length: number) => void,
): void {
  for (let at = 0; at < ranges.length; at += RANGE_SIZE) visit(ranges[at], ranges[at + 1], ranges[at + 2]);
}

const INITIAL_RANGES = 16;

/** Collects matched pairs in increasing order and joins neighbours into ranges. */
export class AlignmentBuilder {
  matched = 0;
  private ranges: Int32Array;
  private size = 0;
  private aEnd = -1;
  private bEnd = -1;

  /** Overestimate `expectedRanges`: that saves copying, and pages that are never written cost nothing. */
  constructor(expectedRanges = 0) {
    this.ranges = new Int32Array(Math.max(INITIAL_RANGES, expectedRanges) * RANGE_SIZE);
  }

  add(aStart: number, bStart: number, length = 1): void {
    if (length === 0) return;
    if (aStart === this.aEnd && bStart === this.bEnd) {
      this.ranges[this.size - 1] += length;
    } else {
      if (this.size === this.ranges.length) this.grow();
      this.ranges[this.size++] = aStart;
      this.ranges[this.size++] = bStart;
      this.ranges[this.size++] = length;
    }
    this.aEnd = aStart + length;
    this.bEnd = bStart + length;
    this.matched += length;
  }

  /** Appends the alignment of two slices that start at the given offsets. */
  append({ ranges }: Alignment, aOffset = 0, bOffset = 0): void {
    this.copy(ranges, 0, ranges.length, aOffset, bOffset);
  }

  /** Appends the maximal ranges between two offsets of an `Alignment.ranges` array. */
  copy(ranges: Int32Array, start: number, end: number, aOffset = 0, bOffset = 0): void {
    if (start === end) return;
    // Only the first range can merge with the last one added.
    this.add(ranges[start] + aOffset, ranges[start + 1] + bOffset, ranges[start + 2]);
    while (this.size + end - start - RANGE_SIZE > this.ranges.length) this.grow();
    const target = this.ranges;
    let { size, matched } = this;
    for (let at = start + RANGE_SIZE; at < end; at += RANGE_SIZE) {
      target[size++] = ranges[at] + aOffset;
      target[size++] = ranges[at + 1] + bOffset;
      matched += target[size++] = ranges[at + 2];
    }
    this.size = size;
    this.matched = matched;
    this.aEnd = ranges[end - RANGE_SIZE] + aOffset + ranges[end - 1];
    this.bEnd = ranges[end - RANGE_SIZE + 1] + bOffset + ranges[end - 1];
  }

  finish(): Alignment {
    return { ranges: this.ranges.subarray(0, this.size), matched: this.matched };
  }

  private grow(): void {
    const grown = new Int32Array(this.ranges.length * 2);
    grown.set(this.ranges);
    this.ranges = grown;
  }
}
