import type { Random } from '../../support/random';
import type { Budget } from '../budget';
import { inChunks } from '../sequences/chunks';

const BASE = 0x9e3779b1;
/** The top bits of a run's hash are its ticket, which decides whether it is sampled. */
const TICKET_BITS = 14;
const TICKETS = 1 << TICKET_BITS;
const TICKET_SHIFT = 32 - TICKET_BITS;
/** A ticket is frequent when it has this share of all runs. */
const FREQUENT_SHARE = 1 / 128;
/** Runs looked at for that count, per side. */
const CENSUS_SIZE = 1 << 13;
/** A ticket is common when that count meets it this often, in both sides together. Chance alone seldom does. */
const COMMON_COUNT = 5;
const WORK_PER_RUN = 1.2;

/** Some of a side's runs: where each starts, and its hash. */
export interface GramSample {
  readonly positions: Int32Array;
  readonly hashes: Int32Array;
}

/** A sample in the making. Its arrays have room for every run, as pages that are never written cost nothing. */
class Sampling implements GramSample {
  size = 0;
  readonly positions: Int32Array;
  readonly hashes: Int32Array;
  /** For each ticket, its runs since the last that was taken. */
  readonly skipped = new Int32Array(TICKETS);

  constructor(
    readonly side: Int32Array,
    readonly runs: number,
  ) {
    this.positions = new Int32Array(runs);
    this.hashes = new Int32Array(runs);
  }
}

/** Samples one in `scale` runs of `length` lines by their content, so that both sides keep the same ones. */
export class GramSampler {
  /** For each ticket: one in this many of its runs is taken, or none if it is 0. */
  private readonly strides = new Uint16Array(TICKETS);
  private readonly multiplier: number;
  private readonly salt: number;
  /** The weight of the line that has just left a run. */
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
    this.strides.fill(1, 0, Math.ceil(TICKETS / scale));
  }

  /** Taking all or none of a frequent run would distort a model, so those are thinned by count instead. */
  thinFrequentRuns(sides: readonly Int32Array[]): void {
    for (const side of sides) {
      const counts = this.countTickets(side);
      for (let ticket = 0; ticket < TICKETS; ticket++)
        if (counts[ticket] > CENSUS_SIZE * FREQUENT_SHARE) this.strides[ticket] = Math.min(this.scale, TICKETS);
    }
  }

  /** Leaves out the runs that are common enough to match by chance, and takes more of the others instead. */
  preferUncommonRuns(sides: readonly Int32Array[]): void {
    const counts = new Int32Array(TICKETS);
    for (const side of sides) this.countTickets(side, counts);
    const { strides } = this;
    strides.fill(0);
    for (let ticket = 0, drawn = 0; ticket < TICKETS && drawn < (sides.length * CENSUS_SIZE) / this.scale; ticket++) {
      const count = counts[ticket];
      if (count >= COMMON_COUNT) continue;
      strides[ticket] = 1;
      drawn += count;
    }
  }

  /** Goes through the sides in step, so that a short budget leaves the same share of each. */
  sample(sides: readonly Int32Array[], budget: Budget): GramSample[] {
    const samplings = sides.map((side) => new Sampling(side, Math.max(0, side.length - this.length + 1)));
    const total = samplings.reduce((sum, { runs }) => sum + runs, 0);
    inChunks(total, WORK_PER_RUN, budget, (start, end) => {
      for (const sampling of samplings)
        this.take(sampling, Math.floor((sampling.runs * start) / total), Math.floor((sampling.runs * end) / total));
    });
    return samplings.map(({ positions, hashes, size }) => ({
      positions: positions.subarray(0, size),
      hashes: hashes.subarray(0, size),
    }));
  }

  private countTickets(side: Int32Array, counts = new Int32Array(TICKETS)): Int32Array {
    const runs = side.length - this.length + 1;
    for (let draw = 0; draw < CENSUS_SIZE && runs > 0; draw++)
      counts[mix(this.polynomial(side, this.random.below(runs)), this.salt, this.multiplier) >>> TICKET_SHIFT]++;
    return counts;
  }

  /** Samples the runs that start in a range. */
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
      const ticket = hash >>> TICKET_SHIFT;
      const stride = strides[ticket];
      if (stride !== 0 && ++skipped[ticket] >= stride) {
        skipped[ticket] = 0;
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

/** One to one. The top bits depend on all others. */
function mix(value: number, salt: number, multiplier: number): number {
  return Math.imul(value ^ (value >>> 15) ^ salt, multiplier);
}

/** A few well-mixed bits of a sampled run's hash, whose own top bits are much alike. */
export function digestOf(hash: number, bits: number): number {
  return Math.imul(hash ^ (hash >>> 16), BASE) >>> (32 - bits);
}
