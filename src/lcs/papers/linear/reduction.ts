import type { Problem } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { Sampler } from '../../sequences/sampling';
import type { Subproblem } from '../../sequences/subproblem';
import { keepPositions, samplePositions } from '../shared/thinning';

/** b is sampled in stretches of this length, since reading the next line is much cheaper than drawing a random gap. */
const STRETCH = 32;
const STRETCH_WORK = 28;
const PROBE_WORK = 4;

/** The share of the budget that reading b may take. */
const READING_SHARE = 0.6;

/** Room for a sample of b that is larger than expected. */
const CAPACITY_FACTOR = 2;

/**
 * The sampling in the proof of Theorem 5.1, down to about `size` lines a side. b first loses the symbols that the
 * sample of a lacks, which costs no match: where lines are rare, b then needs no thinning at all.
 */
export function reduce(problem: Problem, size: number, budget: Budget, random: Random): Subproblem {
  const { a, b, alphabetSize } = problem;
  const aKept = samplePositions(a.length, Math.min(1, size / a.length), budget, random);
  const wanted = new SymbolSet(alphabetSize);
  for (let at = 0; at < aKept.length; at++) wanted.add(a[aKept[at]]);

  const probes = Math.min(aKept.length, b.length);
  let hits = 0;
  for (let probe = 0; probe < probes; probe++) hits += wanted.count(b[random.below(b.length)]);
  budget.spend(aKept.length + probes * PROBE_WORK);

  const fitting = (size * probes) / (Math.max(hits, 1) * b.length);
  const affordable = (budget.remainingWork * READING_SHARE * STRETCH) / (STRETCH_WORK * b.length);
  const sampler = new Sampler(Math.min(1, fitting, affordable), random);
  const bKept = findWanted(b, wanted, sampler, Math.ceil(CAPACITY_FACTOR * size), budget.slice(READING_SHARE));
  return keepPositions(problem, aKept, bKept, budget);
}

/** The positions of wanted symbols in the sampled stretches, until there are about `capacity`. */
function findWanted(b: Int32Array, wanted: SymbolSet, sampler: Sampler, capacity: number, budget: Budget): Int32Array {
  const kept = new Int32Array(capacity + STRETCH);
  let count = 0;
  // Starting no later than the last stretch, a small sample is never empty.
  let start = (sampler.skip() % Math.ceil(b.length / STRETCH)) * STRETCH;
  for (; start < b.length && count < capacity; start += (1 + sampler.skip()) * STRETCH) {
    const end = Math.min(start + STRETCH, b.length);
    for (let at = start; at < end; at++) {
      kept[count] = at;
      count += wanted.count(b[at]);
    }
    if (!budget.spend(STRETCH_WORK)) break;
  }
  return kept.subarray(0, count);
}

/** One bit for each symbol. */
class SymbolSet {
  private readonly words: Int32Array;

  constructor(alphabetSize: number) {
    this.words = new Int32Array((alphabetSize >> 5) + 1);
  }

  add(symbol: number): void {
    this.words[symbol >> 5] |= 1 << (symbol & 31);
  }

  /** 1 for a member and 0 otherwise, for loops without a branch. */
  count(symbol: number): number {
    return (this.words[symbol >> 5] >>> (symbol & 31)) & 1;
  }
}
