import type { Algorithm } from '../../algorithm';
import { AlignmentBuilder, EMPTY_ALIGNMENT, type Alignment, type Problem } from '../../alignment';
import type { Budget } from '../../budget';
import { symbolStatisticsOf, type SymbolStatistics } from '../../sequences/symbolStatistics';
import { binaryLcs, binaryOutline } from './binaryLcs';
import { PAIR_WORK, reserving } from './plan';
import { PROJECTION_WORK } from './projection';
import { matchSymbolPair, type Candidate } from './symbolPair';

/** Pairs are drawn from this many of the most common symbols. */
const MAX_SYMBOLS = 8;

/** No further pair of symbols is tried after this much work, so that a million lines fit the default budget. */
const MAX_WORK = 40_000_000;

/** The work of counting one position, or of looking at one symbol's counts. */
const COUNTING_WORK = 1;

interface CommonSymbol {
  readonly symbol: number;
  /** How often the side with fewer of it has it. */
  readonly count: number;
}

/**
 * Corollary 1.4 of He and Li, "Approximating Binary Longest Common Subsequence in Almost-Linear Time": more than 1/q of
 * the LCS over q symbols, from the best pair of symbols. The best single symbol is matched even when there is no
 * budget for it. docs/algorithms.md lists the departures from the paper.
 */
export const smallAlphabetLcs: Algorithm = (problem, budget) => {
  const counted = withStatistics(problem, budget);
  const symbols = mostCommon(counted);
  if (symbols.length === 0) return EMPTY_ALIGNMENT;

  const [commonest] = symbols;
  const single: Candidate = {
    length: commonest.count,
    work: commonest.count * PAIR_WORK,
    align: () => matchSingleSymbol(problem, commonest),
  };
  const spentBefore = budget.spent;
  let best = single;
  for (const [zero, one] of pairsOf(symbols)) {
    const bound = zero.count + one.count;
    if (bound <= best.length || budget.spent - spentBefore > MAX_WORK) break;
    const planning = reserving(Math.max(best.work, bound * PAIR_WORK), budget);
    if (planning.remainingWork < (problem.a.length + problem.b.length) * PROJECTION_WORK) break;
    const candidate = matchSymbolPair(counted, [zero.symbol, one.symbol], binaryLcs, planning);
    if (candidate && candidate.length > best.length) best = candidate;
  }

  const alignment = best.align(budget);
  budget.spend(alignment.matched * PAIR_WORK);
  return alignment.matched >= single.length ? alignment : single.align(budget);
};

/** A guide for sides of very few distinct lines: the outline of the rectangles for the two most common symbols. */
export const smallAlphabetGuide: Algorithm = (problem, budget) => {
  const counted = withStatistics(problem, budget);
  const symbols = mostCommon(counted).map(({ symbol }) => symbol);
  if (symbols.length < 2) return EMPTY_ALIGNMENT;
  return matchSymbolPair(counted, [symbols[0], symbols[1]], binaryOutline, budget)?.align(budget) ?? EMPTY_ALIGNMENT;
};

function withStatistics(problem: Problem, budget: Budget): Problem & SymbolStatistics {
  const { a, b, alphabetSize } = problem;
  budget.spend(COUNTING_WORK * (a.length + b.length + alphabetSize));
  return { a, b, alphabetSize, ...symbolStatisticsOf(problem) };
}

/** The most common first. */
function mostCommon({ inA, inB }: SymbolStatistics): CommonSymbol[] {
  const most: CommonSymbol[] = [];
  let bar = 0;
  for (let symbol = 0; symbol < inA.length; symbol++) {
    const count = Math.min(inA[symbol], inB[symbol]);
    if (count <= bar) continue;
    most.splice(most.filter((other) => other.count >= count).length, 0, { symbol, count });
    if (most.length > MAX_SYMBOLS) most.pop();
    if (most.length === MAX_SYMBOLS) bar = most[MAX_SYMBOLS - 1].count;
  }
  return most;
}

/** The pairs that could match most come first. */
function pairsOf(symbols: CommonSymbol[]): CommonSymbol[][] {
  const pairs = symbols.flatMap((first, rank) => symbols.slice(rank + 1).map((second) => [first, second]));
  return pairs.sort((p, q) => q[0].count + q[1].count - p[0].count - p[1].count);
}

/** Algorithm 1, line 1. It scans the sequences, since an index of occurrences would cost more than the match. */
function matchSingleSymbol({ a, b }: Problem, { symbol, count }: CommonSymbol): Alignment {
  const builder = new AlignmentBuilder(count);
  for (let left = count, i = 0, j = 0; left > 0; left--) {
    while (a[i] !== symbol) i++;
    while (b[j] !== symbol) j++;
    builder.add(i++, j++);
  }
  return builder.finish();
}
