import { countWhile } from '../../../support/binarySearch';

const INITIAL_CAPACITY = 1024;

/** How many of the first `length` values of an ascending list are at most `value`. */
export function countAtMost(sorted: Float64Array, value: number, length = sorted.length): number {
  return countWhile(length, (at) => sorted[at] <= value);
}

/** A growing list of numbers, outside the JavaScript heap and its limits. */
export class NumberList {
  items = new Float64Array(INITIAL_CAPACITY);
  length = 0;

  get values(): Float64Array {
    return this.items.subarray(0, this.length);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const items = new Float64Array(2 * this.length);
      items.set(this.items);
      this.items = items;
    }
    this.items[this.length++] = value;
  }
}

/** Patience sorting. `tops[k]` is the least value in which a non-decreasing subsequence of k + 1 values can end. */
export class Patience {
  readonly tops = new NumberList();
  length = 0;

  /** The distance to monotonicity: the fewest values whose removal leaves the rest in order. */
  get distance(): number {
    return this.length - this.tops.length;
  }

  /** Returns the pile that the value goes on. */
  push(value: number): number {
    const { items, length } = this.tops;
    this.length++;
    if (length === 0 || value >= items[length - 1]) {
      this.tops.push(value);
      return length;
    }
    const pile = countAtMost(items, value, length);
    items[pile] = value;
    return pile;
  }

  /** Starts again, on those of `values` that are at least `low`. */
  deal(values: Float64Array, low = -Infinity): this {
    this.length = this.tops.length = 0;
    for (let index = 0; index < values.length; index++) if (values[index] >= low) this.push(values[index]);
    return this;
  }
}

/** Given the pile of each value, marks with 1 the values outside one longest non-decreasing subsequence. */
export function markOutliers(piles: Float64Array): Uint8Array {
  const marks = new Uint8Array(piles.length);
  let wanted = piles.reduce((highest, pile) => Math.max(highest, pile), 0);
  // A value extends whichever was last put on the pile before its own.
  for (let index = piles.length - 1; index >= 0; index--) {
    if (piles[index] === wanted) wanted--;
    else marks[index] = 1;
  }
  return marks;
}
