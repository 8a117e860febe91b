import type { Budget } from '../../budget';
import { WORD_MASK, WORD_SHIFT } from '../../../support/bitWords';
import { inChunks } from '../../sequences/chunks';
import { Bits } from './bits';

/** One number for the zeros and one for the ones. */
export type ByBit = readonly [number, number];

/** The work of projecting one position. */
export const PROJECTION_WORK = 1;

/** Two symbols of a sequence as a binary string. */
export class Projection {
  /** The last bit located, and its position. */
  private index = -1;
  private position = -1;
  /** The first position that was left out. Before it, a bit's index is its position. */
  private readonly intactEnd: number;

  private constructor(
    readonly bits: Bits,
    private readonly isKept: Bits,
  ) {
    this.intactEnd = isKept.next(0, 0);
  }

  /** Leaves out the last `deleted` of each symbol. Undefined if the budget ends. */
  static of(sequence: Int32Array, symbols: ByBit, deleted: ByBit, budget: Budget): Projection | undefined {
    const [zero, one] = symbols;
    const [zerosEnd, onesEnd] = symbols.map((symbol, bit) => startOfLast(deleted[bit], symbol, sequence));
    const [words, keptWords] = [Bits.wordsFor(sequence.length), Bits.wordsFor(sequence.length)];
    let length = 0;
    const isComplete = inChunks(sequence.length, PROJECTION_WORK, budget, (start, end) => {
      let size = length;
      // No branches, since the symbols are as good as random.
      for (let at = start; at < end; at++) {
        const isOne = +(sequence[at] === one) & +(at < onesEnd);
        const isKept = isOne | (+(sequence[at] === zero) & +(at < zerosEnd));
        words[size >> WORD_SHIFT] |= isOne << (size & WORD_MASK);
        keptWords[at >> WORD_SHIFT] |= isKept << (at & WORD_MASK);
        size += isKept;
      }
      length = size;
    });
    return isComplete ? new Projection(new Bits(words, length), new Bits(keptWords, sequence.length)) : undefined;
  }

  /** Where a bit stands in the sequence. Each call must ask for a later bit than the last. */
  locate(index: number): number {
    this.position = index < this.intactEnd ? index : this.isKept.after(1, this.position + 1, index - this.index) - 1;
    this.index = index;
    return this.position;
  }
}

function startOfLast(count: number, symbol: number, sequence: Int32Array): number {
  let start = sequence.length;
  for (let left = count; left > 0; left--) start = sequence.lastIndexOf(symbol, start - 1);
  return start;
}
