// Sets of a side's lines, at one bit for each line.
import { lowerBound } from '../../support/binarySearch';
import { lowestBit, popCount, WORD_MASK, WORD_SHIFT } from '../../support/bitWords';

/** An empty set. It has a bit for `lineCount` too, so that a range can end there. */
export function emptyBits(lineCount: number): Int32Array {
  return new Int32Array((lineCount >> WORD_SHIFT) + 1);
}

export function hasBit(words: Int32Array, line: number): boolean {
  return (words[line >> WORD_SHIFT] & (1 << (line & WORD_MASK))) !== 0;
}

export function setRange(words: Int32Array, start: number, end: number): void {
  const last = end >> WORD_SHIFT;
  let mask = ~bitsBefore(start);
  for (let word = start >> WORD_SHIFT; word < last; word++, mask = -1) words[word] |= mask;
  words[last] |= mask & bitsBefore(end);
}

export function without(words: Int32Array, others: Int32Array): Int32Array {
  const rest = new Int32Array(words.length);
  for (let word = 0; word < words.length; word++) rest[word] = words[word] & ~others[word];
  return rest;
}

/** A set that no longer changes. A line's *rank* is how many of the set come before it. */
export class RankedBits {
  readonly size: number;
  /** The rank of each word's first line, and then the size of the set. */
  private readonly ranks: Int32Array;

  constructor(private readonly words: Int32Array) {
    this.ranks = ranksOfWords(words);
    this.size = this.ranks[words.length];
  }

  rankOf(line: number): number {
    const word = line >> WORD_SHIFT;
    return this.ranks[word] + popCount(this.words[word] & bitsBefore(line));
  }

  at(rank: number): number {
    const { ranks, words } = this;
    const word = lowerBound(ranks, rank + 1, 0, ranks.length) - 1;
    let bits = words[word];
    for (let left = rank - ranks[word]; left > 0; left--) bits &= bits - 1;
    return (word << WORD_SHIFT) + lowestBit(bits);
  }
}

function ranksOfWords(words: Int32Array): Int32Array {
  const ranks = new Int32Array(words.length + 1);
  for (let word = 0; word < words.length; word++) ranks[word + 1] = ranks[word] + popCount(words[word]);
  return ranks;
}

/** The bits of a line's word that come before its own. */
function bitsBefore(line: number): number {
  return ~(-1 << (line & WORD_MASK));
}
