// How the paper's time T relates to counted work.
import type { Problem } from '../../alignment';
import { RENAME_WORK } from '../shared/denseAlphabet';

/** The work of one of the paper's T steps: the logarithms that its Õ hides. */
const STEP_WORK = 64;

/** T stops growing here, or at n if that is more, since a table of the T blocks takes 4 MB for each million. */
const MAX_SUPERLINEAR_T = 2 ** 21;

/** The algorithm stops after this much work, or after its linear time if that is more. */
const MAX_SUPERLINEAR_WORK = 2 ** 32;

/** What preprocessing and Lemma 7 take for each position and each symbol of the alphabet. */
const LINEAR_WORK = 5;

/** Above this many alphabet symbols per position, renaming the symbols costs less than passes over the alphabet. */
const SPARSE_ALPHABET = 2;

/** The least work at which nothing is thinned and T ≥ n, so that the paper's ratio holds. O(n) for any alphabet. */
export function linearTimeWork(problem: Problem): number {
  return preparingWork(problem) + STEP_WORK * Math.max(problem.a.length, problem.b.length);
}

/** The most work that the algorithm does, even if its budget has no limit. */
export function workLimit(problem: Problem): number {
  return Math.max(MAX_SUPERLINEAR_WORK, linearTimeWork(problem));
}

/** The paper's T, from n to n². */
export function timeSteps(n: number, work: number): number {
  return Math.max(n, Math.min(work / STEP_WORK, n * n, MAX_SUPERLINEAR_T));
}

/** The work of reading the input: renaming, indexing and matching the best single symbol. */
export function preparingWork(problem: Problem): number {
  const positions = problem.a.length + problem.b.length;
  return hasSparseAlphabet(problem)
    ? (RENAME_WORK + 2 * LINEAR_WORK) * positions
    : LINEAR_WORK * (positions + problem.alphabetSize);
}

export function hasSparseAlphabet({ a, b, alphabetSize }: Problem): boolean {
  return alphabetSize > SPARSE_ALPHABET * (a.length + b.length);
}
