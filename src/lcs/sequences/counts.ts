import type { Problem } from '../alignment';

/** How often each symbol occurs. */
export function countSymbols(sequence: Int32Array, alphabetSize: number): Int32Array {
  const counts = new Int32Array(alphabetSize);
  for (let at = 0; at < sequence.length; at++) counts[sequence[at]]++;
  return counts;
}

/** The number of pairs (i, j) with a[i] = b[j]: the papers' M. */
export function countMatchingPairs({ a, b, alphabetSize }: Problem): number {
  const counts = countSymbols(b, alphabetSize);
  let pairs = 0;
  for (let i = 0; i < a.length; i++) pairs += counts[a[i]];
  return pairs;
}
