import type { Budget } from '../../budget';
import { inChunks } from '../../sequences/chunks';
import type { Selection } from '../../sequences/subproblem';

export const RENAME_WORK = 12;
const HASH_MULTIPLIER = 0x9e3779b1;

/** Numbers the symbols of a sample from zero, in a hash table, so that nothing costs as much as the whole alphabet. */
export class DenseAlphabet {
  size = 0;
  /** Pairs of a symbol plus one, or zero when free, and its number. */
  private readonly table: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    this.shift = Math.clz32(capacity + (capacity >> 1) + 1);
    this.table = new Int32Array(2 << (32 - this.shift));
  }

  select(sequence: Int32Array, positions: Int32Array, budget: Budget): Selection {
    const renamed = new Int32Array(positions.length);
    let done = 0;
    inChunks(positions.length, RENAME_WORK, budget, (start, end) => {
      for (let at = start; at < end; at++) renamed[at] = this.numberOf(sequence[positions[at]]);
      done = end;
    });
    return { symbols: renamed.subarray(0, done), positions: positions.subarray(0, done) };
  }

  clear(): void {
    this.table.fill(0);
    this.size = 0;
  }

  numberOf(symbol: number): number {
    const { table } = this;
    let at = 2 * (Math.imul(symbol, HASH_MULTIPLIER) >>> this.shift);
    while (table[at] !== 0 && table[at] !== symbol + 1) at = (at + 2) & (table.length - 1);
    if (table[at] === 0) {
      table[at] = symbol + 1;
      table[at + 1] = this.size++;
    }
    return table[at + 1];
  }
}
