import { EMPTY_ALIGNMENT, longer, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { inChunks } from '../../sequences/chunks';
import { frequency, type IndexedProblem } from '../../sequences/occurrences';
import { ETA, paddedLength } from './parameters';
import { sampledPairs } from './sampledPairs';

const SYMBOL_WORK = 2;

// A symbol's kind is the sum of the flags that apply to it.
const HIGH_IN_A = 1;
const HIGH_IN_B = 2;
const HIGH_IN_BOTH = HIGH_IN_A + HIGH_IN_B;

/** One of the four subproblems of inequality (7.4): the symbols of one kind. */
interface Part {
  readonly kind: number;
  /** R */
  matchingPairs: number;
  /** Σ min(#a, #b), which the part's LCS cannot exceed. */
  upperBound: number;
}

export interface FrequencySplit {
  readonly problem: IndexedProblem;
  readonly kinds: Uint8Array;
  /** The three parts that are low on at least one side. */
  readonly low: readonly Part[];
  /** What is left for Algorithm 6. */
  readonly high: Part;
  readonly upperBound: number;
}

/** Algorithm 2, lines 1 and 2: a symbol is low on a side that has it at most τ times. Undefined when the budget ran out. */
export function splitByFrequency(problem: IndexedProblem, budget: Budget): FrequencySplit | undefined {
  const tau = paddedLength(problem) ** (1 / 2 - ETA);
  const kinds = new Uint8Array(problem.alphabetSize);
  const parts = Array.from({ length: HIGH_IN_BOTH + 1 }, (_, kind) => ({ kind, matchingPairs: 0, upperBound: 0 }));
  const finished = inChunks(problem.alphabetSize, SYMBOL_WORK, budget, (start, end) => {
    for (let symbol = start; symbol < end; symbol++) {
      const inA = frequency(problem.inA, symbol);
      const inB = frequency(problem.inB, symbol);
      kinds[symbol] = (inA > tau ? HIGH_IN_A : 0) + (inB > tau ? HIGH_IN_B : 0);
      parts[kinds[symbol]].matchingPairs += inA * inB;
      parts[kinds[symbol]].upperBound += Math.min(inA, inB);
    }
  });
  if (!finished) return undefined;
  const upperBound = parts.reduce((sum, part) => sum + part.upperBound, 0);
  return { problem, kinds, low: parts.slice(0, HIGH_IN_BOTH), high: parts[HIGH_IN_BOTH], upperBound };
}

/** Algorithm 2, line 3: Algorithm 5 on each low part, with α = R/n (Lemma 7.3). */
export function lowFrequencies({ problem, kinds, low }: FrequencySplit, budget: Budget, random: Random): Alignment {
  let best = EMPTY_ALIGNMENT;
  for (const { kind, matchingPairs, upperBound } of [...low].sort((x, y) => y.upperBound - x.upperBound)) {
    if (upperBound <= best.matched || budget.exhausted) break;
    const alpha = Math.max(1, matchingPairs / paddedLength(problem));
    const found = sampledPairs(problem, (symbol) => kinds[symbol] === kind, alpha, budget, random);
    best = longer(best, found);
  }
  return best;
}
