import { sharedInt32Array } from './sharedCopy';

/** The capacity is the projected final length times this factor. Pages that are never written take no real memory. */
const CAPACITY_FACTOR = 1.5;

/** A growing list of integers in shared memory. It projects its final length, so that it seldom has to be copied. */
export class SharedList {
  private storage = sharedInt32Array(0);
  private count = 0;

  /** `maxLength` caps the projected capacity. */
  constructor(private readonly maxLength: number) {}

  get length(): number {
    return this.count;
  }

  /** `progress` is the share of the input that has been processed, these items included. */
  append(items: Int32Array, progress: number): void {
    const needed = this.count + items.length;
    if (needed > this.storage.length) {
      const guess = progress < 1 ? Math.min(Math.ceil((needed / progress) * CAPACITY_FACTOR), this.maxLength) : 0;
      const grown = sharedInt32Array(Math.max(needed, guess));
      copy(this.toArray(), grown, 0);
      this.storage = grown;
    }
    copy(items, this.storage, this.count);
    this.count = needed;
  }

  /** A view, not a copy. */
  toArray(): Int32Array {
    return this.storage.subarray(0, this.count);
  }
}

/** A loop, since in shared memory `set` may copy byte by byte, which takes several times as long. */
function copy(items: Int32Array, target: Int32Array, start: number): void {
  for (let at = 0; at < items.length; at++) target[start + at] = items[at];
}
