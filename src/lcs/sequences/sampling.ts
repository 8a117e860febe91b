import type { Random } from '../../support/random';

const SKIP_WORK = 8;
const LONGEST_SKIP = 2 ** 31 - 1;

/** Keeps each item independently with probability `rate`, in time proportional to the items kept. */
export class Sampler {
  static readonly ALL = new Sampler(1);

  /** The work of one call to `skip`. */
  readonly work: number;
  private readonly random?: Random;
  private readonly scale: number;

  constructor(rate: number, random?: Random) {
    this.random = rate < 1 ? random : undefined;
    this.work = this.random ? SKIP_WORK : 0;
    this.scale = 1 / Math.log1p(-rate);
  }

  get keepsAll(): boolean {
    return this.random === undefined;
  }

  /** How many items to pass over before the next one that is kept: a geometric variate. */
  skip(): number {
    if (this.random === undefined) return 0;
    const gap = Math.log(1 - this.random.next()) * this.scale;
    return gap < LONGEST_SKIP ? gap | 0 : LONGEST_SKIP;
  }
}
