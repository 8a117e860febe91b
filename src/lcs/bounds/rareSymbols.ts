import type { BoundedAlignment, Problem } from '../alignment';
import type { Budget } from '../budget';
import type { SymbolStatistics } from '../sequences/symbolStatistics';
import { huntSzymanski } from '../exact/huntSzymanski';
import { keepSymbols } from '../sequences/subproblem';

/** A symbol is rare if it makes no more matching pairs than this. */
const MAX_RARE_PAIRS = 16;

/**
 * The exact LCS of the rare symbols alone. It is a guide, and with the counts of the other symbols it is a bound.
 * Undefined if there are no rare symbols or the budget ends first.
 */
export function alignRareSymbols(
  problem: Problem,
  census: SymbolStatistics,
  budget: Budget,
): BoundedAlignment | undefined {
  const { inA, inB } = census;
  const isRare = new Uint8Array(problem.alphabetSize);
  let frequentBound = 0;
  for (let symbol = 0; symbol < isRare.length; symbol++) {
    if (inA[symbol] * inB[symbol] <= MAX_RARE_PAIRS) isRare[symbol] = 1;
    else frequentBound += Math.min(inA[symbol], inB[symbol]);
  }
  if (frequentBound === census.upperBound || !budget.spend(problem.a.length + problem.b.length)) return undefined;

  const rare = keepSymbols(problem, isRare);
  const exact = huntSzymanski(rare, budget);
  return exact && { ...rare.lift(exact), upperBound: exact.matched + frequentBound };
}
