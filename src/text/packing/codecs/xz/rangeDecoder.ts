import { Damaged } from '../../failures';

const PROBABILITY_BITS = 11;
const ADAPTATION_SHIFT = 5;

/** The data starts with a zero byte and the first four bytes of the code. */
export const RANGE_START_SIZE = 5;

/** Flipping the sign bit lets signed 32-bit integers, which are fast, be compared as unsigned ones. */
const SIGN_BIT = 1 << 31;

export const INITIAL_PROBABILITY = 1 << (PROBABILITY_BITS - 1);

/** LZMA's binary arithmetic decoder. Past the end of its bytes it reads zeros, and `at` then exceeds their length. */
export class RangeDecoder {
  at = RANGE_START_SIZE;
  private range = -1;
  private code = 0;

  constructor(public bytes: Buffer) {
    if (bytes[0] !== 0) throw new Damaged('invalid LZMA data');
    this.code = bytes.readInt32BE(1);
  }

  /** Whether the decoder is in the state that valid data leaves after its last symbol. */
  get isFinished(): boolean {
    return this.code === 0 && this.at === this.bytes.length;
  }

  /** Decodes a bit, given the probability that it is zero, and adapts that probability. */
  bit(probabilities: Uint16Array, index: number): number {
    const probability = probabilities[index];
    const bound = Math.imul(this.range >>> PROBABILITY_BITS, probability);
    let bit = 0;
    if ((this.code ^ SIGN_BIT) < (bound ^ SIGN_BIT)) {
      this.range = bound;
      probabilities[index] = probability + (((1 << PROBABILITY_BITS) - probability) >> ADAPTATION_SHIFT);
    } else {
      this.range = (this.range - bound) | 0;
      this.code = (this.code - bound) | 0;
      probabilities[index] = probability - (probability >> ADAPTATION_SHIFT);
      bit = 1;
    }
    if (this.range >>> 24 === 0) this.shift();
    return bit;
  }

  /** A number, highest bit first. Each bit has a probability for each value of the bits before it. */
  tree(probabilities: Uint16Array, start: number, length: number): number {
    let node = 1;
    for (let left = length; left > 0; left--) node = (node << 1) | this.bit(probabilities, start + node);
    return node - (1 << length);
  }

  /** Like `tree`, but lowest bit first. */
  reverseTree(probabilities: Uint16Array, start: number, length: number): number {
    let value = 0;
    for (let node = 1, place = 0; place < length; place++) {
      const bit = this.bit(probabilities, start + node);
      node = (node << 1) | bit;
      value |= bit << place;
    }
    return value;
  }

  /** Decodes bits that have a fixed probability of one half. */
  direct(length: number): number {
    let value = 0;
    for (let left = length; left > 0; left--) {
      this.range >>>= 1;
      const bit = (this.code ^ SIGN_BIT) < (this.range ^ SIGN_BIT) ? 0 : 1;
      this.code = (this.code - (this.range & -bit)) | 0;
      value = (value << 1) | bit;
      if (this.range >>> 24 === 0) this.shift();
    }
    return value;
  }

  private shift(): void {
    this.range <<= 8;
    this.code = (this.code << 8) | this.bytes[this.at++];
  }
}
