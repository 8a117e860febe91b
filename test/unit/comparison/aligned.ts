import { hunksOf } from '../../../src/comparison/changes/hunks';
import { Budget } from '../../../src/lcs/budget';
import { solveExactly } from '../../../src/lcs/exact/solveExactly';
import { Random } from '../../../src/support/random';
import { problemOf } from '../lcs/reference';

export function aligned(a: number[], b: number[]) {
  const problem = problemOf(a, b);
  return { problem, hunks: hunksOf(solveExactly(problem, new Budget()), a.length, b.length) };
}

/** Lines that are all different. */
export function distinct(start: number, count: number) {
  return Array.from({ length: count }, (_, at) => start + at);
}

/** A repetitive log: requests of a few kinds, each of which always writes the same lines. */
export function requests(count: number, seed: number) {
  const random = new Random(seed);
  const lines: number[] = [];
  while (lines.length < count) {
    const kind = Math.floor(random.next() ** 2 * 12);
    lines.push(...distinct(kind * 4, 1 + (kind % 4)));
  }
  return lines.slice(0, count);
}
