import type { Problem } from '../alignment';
import type { Budget } from '../budget';
import type { Random } from '../random';
import { CHUNK_SIZE, inChunks } from '../shared/chunks';
import { Sampler } from '../shared/sampling';
import { Subproblem, type Selection } from '../shared/subproblem';

const RENAME_WORK = 12;
const HASH_MULTIPLIER = 0x9e3779b1;

/** The first step of Theorem 1, for a budget too small to index the input: keeps each position with probability `rate`. */
export function thin({ a, b, alphabetSize }: Problem, rate: number, budget: Budget, random: Random): Subproblem {
  const sampler = new Sampler(rate, random);
  const aKept = samplePositions(a.length, sampler, rate, budget);
  const bKept = samplePositions(b.length, sampler, rate, budget);
  const alphabet = new DenseAlphabet(Math.min(alphabetSize, aKept.length + bKept.length));
  const fromA = alphabet.select(a, aKept, budget);
  const fromB = alphabet.select(b, bKept, budget);
  return new Subproblem(fromA, fromB, alphabet.size);
}

function samplePositions(length: number, sampler: Sampler, rate: number, budget: Budget): Int32Array {
  // A sample that outgrows twice its expected size is cut short.
  const kept = new Int32Array(Math.min(length, Math.ceil(2 * rate * length) + CHUNK_SIZE));
  let count = 0;
  for (let at = sampler.skip(); at < length && count < kept.length; at += 1 + sampler.skip()) {
    if (!budget.spend(sampler.work)) break;
    kept[count++] = at;
  }
  return kept.subarray(0, count);
}

/** Numbers the symbols of a sample from zero, in a hash table, so that nothing costs as much as the whole alphabet. */
class DenseAlphabet {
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

  private numberOf(symbol: number): number {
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
