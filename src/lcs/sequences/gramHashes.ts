import type { Budget } from '../budget';

const BASE = 0x9e3779b1;

/** Hashes are made this many at a time, in one buffer that stays in the cache. */
const BATCH_SIZE = 1 << 13;

/** The work of hashing a gram, and of the caller's use of the hash. */
export const WORK_PER_GRAM = 3;

/** A rolling hash of grams: `length` consecutive symbols. */
export class GramHasher {
  private readonly oldestWeight: number;
  private batch?: Int32Array;

  constructor(
    readonly length: number,
    private readonly salt: number,
  ) {
    let weight = 1;
    for (let at = 1; at < length; at++) weight = Math.imul(weight, BASE);
    this.oldestWeight = weight;
  }

  countIn(sequence: Int32Array): number {
    return Math.max(0, sequence.length - this.length + 1);
  }

  hashAt(sequence: Int32Array, start: number): number {
    return scramble(polynomial(sequence, start, start + this.length) ^ this.salt);
  }

  /** Visits the hash of every gram, in order and in batches. False if the budget ended first. */
  scan(sequence: Int32Array, budget: Budget, visit: (hashes: Int32Array, start: number) => void): boolean {
    const grams = this.countIn(sequence);
    for (let start = 0; start < grams; start += BATCH_SIZE) {
      const size = Math.min(BATCH_SIZE, grams - start);
      if (!budget.spend(size * WORK_PER_GRAM)) return false;
      visit(this.hashBatch(sequence, start, size), start);
    }
    return true;
  }

  private hashBatch(sequence: Int32Array, start: number, size: number): Int32Array {
    const batch = (this.batch ??= new Int32Array(BATCH_SIZE));
    const { length, oldestWeight, salt } = this;
    let rolling = polynomial(sequence, start, start + length - 1);
    for (let at = 0; at < size; at++) {
      rolling = (Math.imul(rolling, BASE) + sequence[start + at + length - 1]) | 0;
      batch[at] = scramble(rolling ^ salt);
      rolling = (rolling - Math.imul(sequence[start + at], oldestWeight)) | 0;
    }
    return batch.subarray(0, size);
  }
}

function polynomial(sequence: Int32Array, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum = (Math.imul(sum, BASE) + sequence[at]) | 0;
  return sum;
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 13), 0x297a2d39);
  return twice ^ (twice >>> 16);
}
