import type { Problem } from '../lcs/alignment';
import { countSymbols } from '../lcs/sequences/counts';
import type { SideName } from '../text/sides';

/** For each symbol, how often each side has it. */
export type SymbolCounts = Readonly<Record<SideName, Int32Array>>;

const counted = new WeakMap<Problem, SymbolCounts>();

export function symbolCountsOf(problem: Problem): SymbolCounts {
  const { a, b, alphabetSize } = problem;
  const counts = counted.get(problem) ?? { a: countSymbols(a, alphabetSize), b: countSymbols(b, alphabetSize) };
  counted.set(problem, counts);
  return counts;
}
