import { sharedInt32Array } from './sharedCopy';

/** Room for the items that the input so far suggests, times this. Room that stays unused costs no memory. */
const ROOM_FACTOR = 1.5;

/** Gathers integers in one piece of shared memory, which seldom has to be copied. */
export class SharedList {
  private room = sharedInt32Array(0);
  private count = 0;

  /** No guess goes beyond `maxLength`. */
  constructor(private readonly maxLength: number) {}

  get length(): number {
    return this.count;
  }

  /** `progress` is the share of the input that has been dealt with, these items included. */
  append(items: Int32Array, progress: number): void {
    const needed = this.count + items.length;
    if (needed > this.room.length) {
      const guess = progress < 1 ? Math.min(Math.ceil((needed / progress) * ROOM_FACTOR), this.maxLength) : 0;
      const grown = sharedInt32Array(Math.max(needed, guess));
      copy(this.toArray(), grown, 0);
      this.room = grown;
    }
    copy(items, this.room, this.count);
    this.count = needed;
  }

  /** A view, not a copy. */
  toArray(): Int32Array {
    return this.room.subarray(0, this.count);
  }
}

/** In shared memory `set` may copy byte by byte, which takes several times as long. */
function copy(items: Int32Array, target: Int32Array, start: number): void {
  for (let at = 0; at < items.length; at++) target[start + at] = items[at];
}
