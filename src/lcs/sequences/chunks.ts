import type { Budget } from '../budget';

/** Steps between two calls to the budget in a tight loop. */
export const CHUNK_SIZE = 4096;

/** Runs a loop over [0, length) in pieces, at `stepWork` a step. False when the budget ended first. */
export function inChunks(
  length: number,
  stepWork: number,
  budget: Budget,
  visit: (start: number, end: number) => void,
): boolean {
  for (let start = 0; start < length; start += CHUNK_SIZE) {
    const end = Math.min(start + CHUNK_SIZE, length);
    if (!budget.spend((end - start) * stepWork)) return false;
    visit(start, end);
  }
  return true;
}
