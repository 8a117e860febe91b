import { lowestBit, popCount, WORD_MASK, WORD_SHIFT } from '../../../support/bitWords';

export type Bit = 0 | 1;

/** A binary string, packed, with the prefix sums of section 5.2: a quarter of a byte for each bit. */
export class Bits {
  /** The ones before each word. */
  private readonly ranks: Int32Array;

  static wordsFor(length: number): Int32Array {
    return new Int32Array((length >> WORD_SHIFT) + 1);
  }

  constructor(
    private readonly words: Int32Array,
    readonly length: number,
  ) {
    this.ranks = Bits.wordsFor(length);
    for (let word = 1; word < this.ranks.length; word++)
      this.ranks[word] = this.ranks[word - 1] + popCount(words[word - 1]);
  }

  at(position: number): Bit {
    return ((this.words[position >> WORD_SHIFT] >>> position) & 1) as Bit;
  }

  count(bit: Bit, start: number, end: number): number {
    const ones = this.onesBefore(end) - this.onesBefore(start);
    return bit === 1 ? ones : end - start - ones;
  }

  /** The position of the first `bit` at or after `from`. At least `length` if there is none. */
  next(bit: Bit, from: number): number {
    for (let at = from; at < this.length; at = (at | WORD_MASK) + 1) {
      const rest = this.matchesFrom(bit, at);
      if (rest !== 0) return at + lowestBit(rest);
    }
    return this.length;
  }

  /** The paper's next: the end of the shortest stretch at `from` with `count` of `bit`. Past `length` if there is none. */
  after(bit: Bit, from: number, count: number): number {
    if (count === 1) return this.next(bit, from) + 1;
    let missing = count;
    for (let at = from; at < this.length; at = (at | WORD_MASK) + 1) {
      let rest = this.matchesFrom(bit, at);
      const found = popCount(rest);
      if (found >= missing) {
        while (--missing > 0) rest &= rest - 1;
        return at + lowestBit(rest) + 1;
      }
      missing -= found;
    }
    return this.length + 1;
  }

  /** Lists where the ones of a stretch are, in `buffer`. */
  listOnes(start: number, end: number, buffer: Int32Array): Int32Array {
    let size = 0;
    for (let at = start; at < end; at = (at | WORD_MASK) + 1) {
      for (let rest = this.matchesFrom(1, at); rest !== 0; rest &= rest - 1) {
        const position = at + lowestBit(rest);
        if (position < end) buffer[size++] = position;
      }
    }
    return buffer.subarray(0, size);
  }

  /** Marks where the rest of a position's word equals `bit`. */
  private matchesFrom(bit: Bit, position: number): number {
    return ((this.words[position >> WORD_SHIFT] ^ (bit - 1)) >>> position) | 0;
  }

  private onesBefore(position: number): number {
    const word = position >> WORD_SHIFT;
    return this.ranks[word] + popCount(this.words[word] & ~(-1 << position));
  }
}
