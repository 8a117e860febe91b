import { popCount } from '../../support/bitWords';

/** The kernel packs 2⁴ rows to a word. */
export const PACK_SHIFT = 4;
const PACK_MASK = (1 << PACK_SHIFT) - 1;

export interface RowRange {
  readonly start: number;
  readonly endExclusive: number;
}

export function clampRows(rows: RowRange, limits: RowRange): RowRange {
  const clamp = (row: number): number => Math.min(Math.max(row, limits.start), limits.endExclusive);
  return { start: clamp(rows.start), endExclusive: clamp(rows.endExclusive) };
}

export function heightOf({ start, endExclusive }: RowRange): number {
  return endExclusive - start;
}

/** The packed words that hold some rows: the first, and the one after the last. */
export function wordsOf({ start, endExclusive }: RowRange): [first: number, end: number] {
  return [start >> PACK_SHIFT, (endExclusive + PACK_MASK) >> PACK_SHIFT];
}

/** A column of the LCS table at the boundary between two strips: one bit for each row, set where the score rises. */
export class Edge {
  constructor(
    private readonly firstWord = 0,
    private readonly bits = new Uint16Array(0),
  ) {}

  get byteLength(): number {
    return this.bits.byteLength;
  }

  /** Writes the words [first, end) to the same places in `target`. */
  copyWords(target: Uint16Array, first: number, end: number): void {
    const saved = this.bits.subarray(first - this.firstWord, end - this.firstWord);
    target.fill(0, first + saved.length, end).set(saved, first);
  }

  /** How much the score rises over some rows. */
  riseOver({ start, endExclusive }: RowRange): number {
    const above = (row: number): number => this.wordAt(row >> PACK_SHIFT) & ((1 << (row & PACK_MASK)) - 1);
    let rise = popCount(above(endExclusive)) - popCount(above(start));
    for (let word = start >> PACK_SHIFT; word < endExclusive >> PACK_SHIFT; word++) rise += popCount(this.wordAt(word));
    return rise;
  }

  riseAt(row: number): number {
    return (this.wordAt(row >> PACK_SHIFT) >> (row & PACK_MASK)) & 1;
  }

  private wordAt(word: number): number {
    return word - this.firstWord < this.bits.length ? this.bits[word - this.firstWord] : 0;
  }
}
