import type { Random } from '../../support/random';
import type { Budget } from '../budget';
import { inChunks } from '../sequences/chunks';

const BASE = 0x9e3779b1;
/** The top bits of a gram's hash are its bucket, which decides whether it is sampled. */
const BUCKET_BITS = 14;
const BUCKETS = 1 << BUCKET_BITS;
const BUCKET_SHIFT = 32 - BUCKET_BITS;
/** A bucket is frequent if it holds more than this share of a side's grams. */
const FREQUENT_SHARE = 1 / 128;
/** How many random grams of each side are counted to estimate the sizes of the buckets. */
const COUNTED_GRAMS = 1 << 13;
/** A bucket is common if it gets this many of the counted grams of both sides. Hash collisions alone seldom do that. */
const COMMON_COUNT = 5;
const WORK_PER_GRAM = 1.2;

/** Some of a side's grams: where each starts, and its hash. */
export interface GramSample {
  readonly positions: Int32Array;
  readonly hashes: Int32Array;
}

/** A growing sample. Its arrays have room for every gram, as pages that are never written cost nothing. */
class Sampling implements GramSample {
  size = 0;
  readonly positions: Int32Array;
  readonly hashes: Int32Array;
  /** For each bucket, how many grams were skipped since the last one taken. */
  readonly skipped = new Int32Array(BUCKETS);

  constructor(
    readonly side: Int32Array,
    readonly grams: number,
  ) {
    this.positions = new Int32Array(grams);
    this.hashes = new Int32Array(grams);
  }
}

/** Samples one in `scale` grams of `length` lines by their content, so that both sides keep the same ones. */
export class GramSampler {
  /** For each bucket, n to take every nth of its grams, or 0 to take none. */
  private readonly strides = new Uint16Array(BUCKETS);
  private readonly multiplier: number;
  private readonly salt: number;
  /** The rolling hash's coefficient for the line that has just left the gram. */
  private readonly leavingWeight: number;

  constructor(
    readonly length: number,
    private readonly scale: number,
    private readonly random: Random,
  ) {
    this.multiplier = random.below(2 ** 32) | 1;
    this.salt = random.below(2 ** 32) | 0;
    this.leavingWeight = 1;
    for (let at = 0; at < length; at++) this.leavingWeight = Math.imul(this.leavingWeight, BASE);
    this.strides.fill(1, 0, Math.ceil(BUCKETS / scale));
  }

  /** Taking all or no copies of a frequent gram would distort the sketch, so every `scale`th copy is taken. */
  thinFrequentGrams(sides: readonly Int32Array[]): void {
    for (const side of sides) {
      const counts = this.countBuckets(side);
      for (let bucket = 0; bucket < BUCKETS; bucket++)
        if (counts[bucket] > COUNTED_GRAMS * FREQUENT_SHARE) this.strides[bucket] = Math.min(this.scale, BUCKETS);
    }
  }

  /** Leaves out the grams that are common enough to match by chance, and takes more of the others instead. */
  preferUncommonGrams(sides: readonly Int32Array[]): void {
    const counts = new Int32Array(BUCKETS);
    for (const side of sides) this.countBuckets(side, counts);
    const { strides } = this;
    strides.fill(0);
    for (let bucket = 0, drawn = 0; bucket < BUCKETS && drawn < (sides.length * COUNTED_GRAMS) / this.scale; bucket++) {
      const count = counts[bucket];
      if (count >= COMMON_COUNT) continue;
      strides[bucket] = 1;
      drawn += count;
    }
  }

  /** Goes through the sides in step, so that a short budget leaves the same share of each. */
  sample(sides: readonly Int32Array[], budget: Budget): GramSample[] {
    const samplings = sides.map((side) => new Sampling(side, Math.max(0, side.length - this.length + 1)));
    const total = samplings.reduce((sum, { grams }) => sum + grams, 0);
    inChunks(total, WORK_PER_GRAM, budget, (start, end) => {
      for (const sampling of samplings)
        this.take(sampling, Math.floor((sampling.grams * start) / total), Math.floor((sampling.grams * end) / total));
    });
    return samplings.map(({ positions, hashes, size }) => ({
      positions: positions.subarray(0, size),
      hashes: hashes.subarray(0, size),
    }));
  }

  private countBuckets(side: Int32Array, counts = new Int32Array(BUCKETS)): Int32Array {
    const grams = side.length - this.length + 1;
    for (let draw = 0; draw < COUNTED_GRAMS && grams > 0; draw++)
      counts[mix(this.polynomial(side, this.random.below(grams)), this.salt, this.multiplier) >>> BUCKET_SHIFT]++;
    return counts;
  }

  /** Samples the grams that start in a range. */
  private take(sampling: Sampling, start: number, end: number): void {
    if (start === end) return;
    const { strides, length } = this;
    const { side, skipped } = sampling;
    // As 32-bit integers in locals, these stay in registers.
    const base = BASE | 0;
    const salt = this.salt | 0;
    const multiplier = this.multiplier | 0;
    const leavingWeight = this.leavingWeight | 0;
    let rolling = this.polynomial(side, start) | 0;
    for (let at = start; ; at++) {
      const hash = mix(rolling, salt, multiplier);
      const bucket = hash >>> BUCKET_SHIFT;
      const stride = strides[bucket];
      if (stride !== 0 && ++skipped[bucket] >= stride) {
        skipped[bucket] = 0;
        sampling.positions[sampling.size] = at;
        sampling.hashes[sampling.size++] = hash;
      }
      if (at + 1 === end) return;
      rolling = (Math.imul(rolling, base) + (side[at + length] - Math.imul(side[at], leavingWeight))) | 0;
    }
  }

  private polynomial(side: Int32Array, start: number): number {
    let sum = 0;
    for (let at = start; at < start + this.length; at++) sum = (Math.imul(sum, BASE) + side[at]) | 0;
    return sum;
  }
}

/** A bijection whose top bits depend on all bits of the value. */
function mix(value: number, salt: number, multiplier: number): number {
  return Math.imul(value ^ (value >>> 15) ^ salt, multiplier);
}

/** Reduces a sampled gram's hash to a few bits. It mixes again, as sampling has left the top bits much alike. */
export function digestOf(hash: number, bits: number): number {
  return Math.imul(hash ^ (hash >>> 16), BASE) >>> (32 - bits);
}
