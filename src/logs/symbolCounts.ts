import type { Problem } from '../lcs/alignment';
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

function countSymbols(symbols: Int32Array, alphabetSize: number): Int32Array {
  const counts = new Int32Array(alphabetSize);
  for (let index = 0; index < symbols.length; index++) counts[symbols[index]]++;
  return counts;
}
