import { DmApprox } from './dmApprox';
import { markOutliers, NumberList, Patience } from './patience';

/** 128 MB for each list of numbers. */
const DEFAULT_CAPACITY = 2 ** 24;

/** The ε of the sketch that takes over when patience sorting has filled its memory. */
const OVERFLOW_EPSILON = 0.1;

export interface DisorderOptions {
  /** If given, the distance is approximated within 1 + ε from the first value on. */
  readonly epsilon?: number;
  /** Remember enough for `outliers`. */
  readonly locate?: boolean;
  /** The most piles, and the most values to remember. */
  readonly capacity?: number;
}

/** The distance to monotonicity of a stream: exact while that fits in memory, and sketched from there on. */
export class Disorder {
  /** Zero while the distance is exact. */
  epsilon: number;
  private counter: Patience | DmApprox;
  private history?: { readonly piles: NumberList; readonly labels: NumberList };
  private readonly capacity: number;

  constructor({ epsilon, locate, capacity = DEFAULT_CAPACITY }: DisorderOptions = {}) {
    this.epsilon = epsilon ?? 0;
    this.capacity = capacity;
    this.counter = epsilon ? new DmApprox(epsilon) : new Patience();
    if (locate && !epsilon) this.history = { piles: new NumberList(), labels: new NumberList() };
  }

  get distance(): number {
    return this.counter.distance;
  }

  push(value: number, label: number): void {
    if (this.history?.piles.length === this.capacity) this.history = undefined;
    if (this.counter instanceof Patience && this.counter.tops.length === this.capacity) {
      this.epsilon = OVERFLOW_EPSILON;
      this.counter = new DmApprox(this.epsilon, { start: this.counter });
    }
    if (this.counter instanceof DmApprox) return this.counter.push(value);
    const pile = this.counter.push(value);
    this.history?.piles.push(pile);
    this.history?.labels.push(label);
  }

  /** The labels of a smallest set of values that are out of order, as spans of neighbours. None beyond the capacity. */
  *outliers(): Generator<{ first: number; last: number; count: number }> {
    if (!this.history) return;
    const labels = this.history.labels.values;
    const marks = markOutliers(this.history.piles.values);
    for (let start = marks.indexOf(1), end; start >= 0; start = marks.indexOf(1, end)) {
      for (end = start; marks[end] === 1;) end++;
      yield { first: labels[start], last: labels[end - 1], count: end - start };
    }
  }
}
