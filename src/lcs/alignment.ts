/** Two sequences of dense symbols, each in [0, alphabetSize). */
export interface Problem {
  readonly a: Int32Array;
  readonly b: Int32Array;
  readonly alphabetSize: number;
}

/** Numbers per run in `Alignment.runs`. */
export const RUN_SIZE = 3;

/** A common subsequence. Plain data, so that it can cross threads. */
export interface Alignment {
  /** Maximal runs of matched pairs, in order: aStart, bStart, length, aStart, bStart, length, … */
  readonly runs: Int32Array;
  /** The number of matched pairs. */
  readonly matched: number;
}

/** An alignment and proof of how good it is: matched ≤ LCS ≤ upperBound. */
export interface BoundedAlignment extends Alignment {
  readonly upperBound: number;
  /** The search did not get through its steps, so the LCS may be far longer. Never true of an exact result. */
  readonly isCutShort?: boolean;
  /** Nothing proves the time-budgeted paper's ratio, and the clock or a cancellation kept its algorithm from running. */
  readonly lacksGuarantee?: boolean;
}

export const EMPTY_ALIGNMENT: Alignment = { runs: new Int32Array(0), matched: 0 };

export function alignmentOf(runs: Int32Array): Alignment {
  let matched = 0;
  for (let at = 0; at < runs.length; at += RUN_SIZE) matched += runs[at + 2];
  return { runs, matched };
}

export function runCount({ runs }: Alignment): number {
  return runs.length / RUN_SIZE;
}

export function isExact({ matched, upperBound }: Pick<BoundedAlignment, 'matched' | 'upperBound'>): boolean {
  return matched === upperBound;
}

/** The first wins a tie. */
export function longer(first: Alignment, second: Alignment): Alignment {
  return second.matched > first.matched ? second : first;
}

export function forEachRun({ runs }: Alignment, visit: (aStart: number, bStart: number, length: number) => void): void {
  for (let at = 0; at < runs.length; at += RUN_SIZE) visit(runs[at], runs[at + 1], runs[at + 2]);
}

const INITIAL_RUNS = 16;

/** Collects matched pairs in increasing order and joins neighbours into runs. */
export class AlignmentBuilder {
  matched = 0;
  private runs: Int32Array;
  private size = 0;
  private aEnd = -1;
  private bEnd = -1;

  /** A generous guess saves copying, and pages that are never written cost nothing. */
  constructor(expectedRuns = 0) {
    this.runs = new Int32Array(Math.max(INITIAL_RUNS, expectedRuns) * RUN_SIZE);
  }

  add(aStart: number, bStart: number, length = 1): void {
    if (length === 0) return;
    if (aStart === this.aEnd && bStart === this.bEnd) {
      this.runs[this.size - 1] += length;
    } else {
      if (this.size === this.runs.length) this.grow();
      this.runs[this.size++] = aStart;
      this.runs[this.size++] = bStart;
      this.runs[this.size++] = length;
    }
    this.aEnd = aStart + length;
    this.bEnd = bStart + length;
    this.matched += length;
  }

  /** Appends the alignment of two slices that start at the given offsets. */
  append({ runs }: Alignment, aOffset = 0, bOffset = 0): void {
    this.copy(runs, 0, runs.length, aOffset, bOffset);
  }

  /** Appends the maximal runs that lie between two places of `Alignment.runs`. */
  copy(runs: Int32Array, start: number, end: number, aOffset = 0, bOffset = 0): void {
    if (start === end) return;
    // Only the first can join what is there.
    this.add(runs[start] + aOffset, runs[start + 1] + bOffset, runs[start + 2]);
    while (this.size + end - start - RUN_SIZE > this.runs.length) this.grow();
    const target = this.runs;
    let { size, matched } = this;
    for (let at = start + RUN_SIZE; at < end; at += RUN_SIZE) {
      target[size++] = runs[at] + aOffset;
      target[size++] = runs[at + 1] + bOffset;
      matched += target[size++] = runs[at + 2];
    }
    this.size = size;
    this.matched = matched;
    this.aEnd = runs[end - RUN_SIZE] + aOffset + runs[end - 1];
    this.bEnd = runs[end - RUN_SIZE + 1] + bOffset + runs[end - 1];
  }

  finish(): Alignment {
    return { runs: this.runs.subarray(0, this.size), matched: this.matched };
  }

  private grow(): void {
    const grown = new Int32Array(this.runs.length * 2);
    grown.set(this.runs);
    this.runs = grown;
  }
}
