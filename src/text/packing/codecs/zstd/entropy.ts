// Finite State Entropy (FSE), and the bit streams that it and the Huffman codes are read from.
import { Damaged } from '../../failures';

const MIN_ACCURACY = 5;
/** The count that marks a "less than 1" probability: a symbol that is rarer than one state of the table. */
const RARE = -1;

/** Extra bytes on both sides of a stream, so that a word can be read at any bit. Those before it are zeros. */
const PADDING = 4;

export function highestBit(value: number): number {
  return 31 - Math.clz32(value);
}

/** Reads a bit stream from its end to its start. The highest set bit of the last byte marks where reading begins. */
export class BackwardBits {
  /** How many bits are left. Negative after reading past the start, which gives zeros. */
  left = 0;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    if (!bytes.at(-1)) throw new Damaged('invalid bit stream');
    const padded = Buffer.allocUnsafe(bytes.length + 2 * PADDING).fill(0, 0, PADDING);
    padded.set(bytes, PADDING);
    this.view = new DataView(padded.buffer, padded.byteOffset, padded.length);
    this.left = 8 * (bytes.length - 1) + highestBit(bytes[bytes.length - 1]);
  }

  /** Up to 24 bits. */
  peek(length: number): number {
    const start = this.left - length;
    return (this.view.getInt32(PADDING + (start >> 3), true) >> (start & 7)) & ((1 << length) - 1);
  }

  read(length: number): number {
    const value = this.peek(length);
    this.left -= length;
    return value;
  }

  /** Up to 32 bits. */
  readLong(length: number): number {
    return length <= 24 ? this.read(length) : this.read(length - 16) * 0x10000 + this.read(16);
  }
}

/** Each state stands for a symbol, and leads to the next state by some bits of the stream. */
export class FseTable {
  readonly symbols: Uint8Array;
  private readonly bitCounts: Uint8Array;
  private readonly bases: Uint16Array;

  /** `counts` gives each symbol's share of the 2 ** `accuracy` states. */
  constructor(
    counts: readonly number[],
    readonly accuracy: number,
  ) {
    const size = 1 << accuracy;
    this.symbols = spread(counts, size);
    this.bitCounts = new Uint8Array(size);
    this.bases = new Uint16Array(size);
    const ranks = counts.map(Math.abs);
    for (let state = 0; state < size; state++) {
      const rank = ranks[this.symbols[state]]++;
      this.bitCounts[state] = accuracy - highestBit(rank);
      this.bases[state] = (rank << this.bitCounts[state]) - size;
    }
  }

  next(state: number, bits: BackwardBits): number {
    return this.bases[state] + bits.read(this.bitCounts[state]);
  }
}

/** Rare symbols take the last states, and the others are scattered over the rest. */
function spread(counts: readonly number[], size: number): Uint8Array {
  const symbols = new Uint8Array(size);
  let end = size;
  for (let symbol = 0; symbol < counts.length; symbol++) if (counts[symbol] === RARE) symbols[--end] = symbol;
  const step = (size >> 1) + (size >> 3) + 3;
  for (let symbol = 0, state = 0; symbol < counts.length; symbol++) {
    for (let left = counts[symbol]; left > 0; left--) {
      symbols[state] = symbol;
      do state = (state + step) & (size - 1);
      while (state >= end);
    }
  }
  return symbols;
}

export function readFseTable(bytes: Buffer, maxAccuracy: number, symbols: number): { table: FseTable; rest: Buffer } {
  let position = 0;
  function read(length: number): number {
    let value = 0;
    for (let place = 0; place < length; place++, position++)
      value |= ((bytes[position >> 3] >> (position & 7)) & 1) << place;
    return value;
  }
  const accuracy = MIN_ACCURACY + read(4);
  const counts: number[] = [];
  for (let left = 1 << accuracy; left > 0 && counts.length <= symbols;) {
    // A value up to `left + 1` follows, in a variable-length code in which small values take one bit less.
    const shortLength = highestBit(left + 1);
    const shortValues = (2 << shortLength) - (left + 2);
    let value = read(shortLength);
    if (value >= shortValues && read(1) === 1) value += (1 << shortLength) - shortValues;
    counts.push(value - 1);
    left -= Math.abs(value - 1);
    for (let hasMoreZeros = value === 1; hasMoreZeros;) {
      const zeros = read(2);
      counts.push(...Array<number>(zeros).fill(0));
      hasMoreZeros = zeros === 3 && counts.length <= symbols;
    }
  }
  if (accuracy > maxAccuracy || counts.length > symbols || position > 8 * bytes.length)
    throw new Damaged('invalid FSE table');
  return { table: new FseTable(counts, accuracy), rest: bytes.subarray((position + 7) >> 3) };
}
