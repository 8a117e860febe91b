import { lowestBit, popCount } from '../../support/bitWords';

const WORD_BITS = 32;

/** Some of a side's lines, at one bit for each line of the side. */
export class LineSet {
  private readonly words: Int32Array;
  private count = 0;

  constructor(lineCount: number) {
    this.words = new Int32Array(Math.floor(lineCount / WORD_BITS) + 1);
  }

  get size(): number {
    return this.count;
  }

  add(line: number): void {
    const word = Math.floor(line / WORD_BITS);
    const bit = 1 << (line % WORD_BITS);
    if (!(this.words[word] & bit)) this.count++;
    this.words[word] |= bit;
  }

  /** Visits the lines in ascending order. */
  forEach(visit: (line: number) => void): void {
    this.words.forEach((word, at) => {
      for (let bits = word; bits !== 0; bits &= bits - 1) visit(at * WORD_BITS + lowestBit(bits));
    });
  }

  /** How many of the set come before a line. */
  rank(line: number): number {
    const last = Math.floor(line / WORD_BITS);
    let rank = popCount(this.words[last] & ~(-1 << (line % WORD_BITS)));
    for (let word = 0; word < last; word++) rank += popCount(this.words[word]);
    return rank;
  }

  /** The line with `rank` lines of the set before it, if any. */
  at(rank: number): number | undefined {
    if (rank < 0 || rank >= this.count) return undefined;
    let [word, left] = [0, rank];
    while (left >= popCount(this.words[word])) left -= popCount(this.words[word++]);
    let bits = this.words[word];
    for (; left > 0; left--) bits &= bits - 1;
    return word * WORD_BITS + lowestBit(bits);
  }
}
