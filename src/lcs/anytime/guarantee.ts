// The worst-case guarantee: even if every guide is misled, the result is within a factor n^0.4 of the LCS, up to
// logarithms. Either the upper bound proves that ratio, or the pipeline runs the time-budgeted algorithm.
import { AlignmentBuilder, type Alignment, type Problem } from '../alignment';
import type { SymbolStatistics } from '../sequences/symbolStatistics';

const RATIO_EXPONENT = 0.4;

/** Whether the bound alone proves the ratio of the time-budgeted algorithm, which then need not run. */
export function certifiesRatio({ a, b }: Problem, matched: number, upperBound: number): boolean {
  return matched * Math.max(a.length, b.length) ** RATIO_EXPONENT >= upperBound;
}

/** Matches every copy of the symbol that allows the most pairs. */
export function matchCommonestSymbol({ a, b }: Problem, { commonest }: SymbolStatistics): Alignment {
  const builder = new AlignmentBuilder();
  for (let i = 0, j = 0; builder.matched < commonest.pairs;) {
    while (a[i] !== commonest.symbol) i++;
    while (b[j] !== commonest.symbol) j++;
    builder.add(i++, j++);
  }
  return builder.finish();
}
