import type { Problem } from '../alignment';
import { countSymbols } from './counts';

/** What the counts of symbols alone say about a problem. */
export interface SymbolStatistics {
  readonly inA: Int32Array;
  readonly inB: Int32Array;
  /** Symbols that both sides have. */
  readonly sharedSymbols: number;
  readonly matchingPairs: number;
  /** The symbol that can be matched most often on its own. */
  readonly commonest: { readonly symbol: number; readonly pairs: number };
  /** No symbol can be matched more often than the side with fewer of it allows. */
  readonly upperBound: number;
}

export function symbolStatisticsOf({ a, b, alphabetSize }: Problem): SymbolStatistics {
  const inA = countSymbols(a, alphabetSize);
  const inB = countSymbols(b, alphabetSize);
  let sharedSymbols = 0;
  let matchingPairs = 0;
  let upperBound = 0;
  let commonest = { symbol: 0, pairs: 0 };
  for (let symbol = 0; symbol < alphabetSize; symbol++) {
    const fewer = Math.min(inA[symbol], inB[symbol]);
    sharedSymbols += Math.min(fewer, 1);
    matchingPairs += inA[symbol] * inB[symbol];
    upperBound += fewer;
    if (fewer > commonest.pairs) commonest = { symbol, pairs: fewer };
  }
  return { inA, inB, sharedSymbols, matchingPairs, commonest, upperBound };
}
