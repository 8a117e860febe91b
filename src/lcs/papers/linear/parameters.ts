import type { Problem } from '../../alignment';
import { BlockGrid } from '../../sequences/blocks';

/** The solution of linear program (5.2). An LCS below n^(1−δ) is short, and a frequency up to n^(1/2−η) is low. */
export const DELTA = 0.00409;
export const ETA = 0.002045;

/** The paper's n. The shorter side counts as padded with symbols that match nothing. */
export function paddedLength({ a, b }: Problem): number {
  return Math.max(a.length, b.length);
}

/** Section 4.1: blocks of √n. */
export function rootBlocks(problem: Problem): BlockGrid {
  return new BlockGrid(problem, Math.ceil(Math.sqrt(paddedLength(problem))));
}
