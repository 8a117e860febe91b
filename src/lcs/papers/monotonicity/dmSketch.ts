import { countAtMost } from './patience';

/** Two gigabytes. */
const MAX_ENTRIES = 2 ** 29;

/** The only row that the start of a stream needs, and the only column that its end needs. */
export const NO_FLOOR = Float64Array.of(-Infinity);
export const NO_CEILING = Float64Array.of(Infinity);

/**
 * The DM sketch (L, R, D) of section 3.1, for a stretch of `length` values. An entry bounds how many of them must go
 * for the rest to be in order and within [low, high]. The range is closed, since equal values are in order.
 */
export class DmSketch {
  /** A row for each low and a column for each high. */
  readonly losses: Float64Array | Uint32Array;

  constructor(
    readonly length: number,
    readonly lows: Float64Array,
    readonly highs: Float64Array,
  ) {
    const entries = lows.length * highs.length;
    if (entries > MAX_ENTRIES) throw new RangeError('epsilon is too small for an input this long');
    this.losses = new (length < 2 ** 32 ? Uint32Array : Float64Array)(entries).fill(length);
  }

  get byteLength(): number {
    return this.lows.byteLength + this.highs.byteLength + this.losses.byteLength;
  }

  row(index: number): Float64Array | Uint32Array {
    return this.losses.subarray(index * this.highs.length, (index + 1) * this.highs.length);
  }

  /** The row of the L-ceiling of `low`, which is past the last if there is none. */
  ceilingOf(low: number): number {
    const count = countAtMost(this.lows, low);
    return count > 0 && this.lows[count - 1] === low ? count - 1 : count;
  }

  /** The natural estimator D*, which rounds the range inward. */
  estimate(low: number, high: number): number {
    const [row, column] = [this.ceilingOf(low), countAtMost(this.highs, high) - 1];
    return row === this.lows.length || column < 0 ? this.length : this.losses[row * this.highs.length + column];
  }

  /** `estimate` for each of some ascending highs, in one sweep. */
  estimates(low: number, highs: Float64Array, into = new Float64Array(highs.length)): Float64Array {
    const row = this.row(this.ceilingOf(low));
    for (let index = 0, passed = 0; index < highs.length; index++) {
      while (passed < row.length && this.highs[passed] <= highs[index]) passed++;
      into[index] = passed === 0 ? this.length : row[passed - 1];
    }
    return into;
  }
}
