import type { Problem } from '../alignment';
import type { Budget } from '../budget';
import { GramHasher, WORK_PER_GRAM } from '../sequences/gramHashes';

/** Bits of the filter for each run in it. A false positive only weakens the bound. */
const FILTER_BITS_PER_RUN = 8;
const MIN_FILTER_BITS = 64;

/**
 * A run of the shorter side that occurs nowhere in the longer holds an unmatched line or spans one of the other side.
 * Disjoint runs need separate ones, which bounds the edits from below and so the LCS from above.
 */
export function absentRunsBound({ a, b }: Problem, runLength: number, budget: Budget): number {
  const lines = a.length + b.length;
  if (budget.remainingWork < lines * WORK_PER_GRAM) return Infinity;
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const hasher = new GramHasher(runLength, 0);

  const wantedBits = Math.max(MIN_FILTER_BITS, longer.length * FILTER_BITS_PER_RUN);
  const shift = Math.max(0, 32 - Math.ceil(Math.log2(wantedBits)));
  const filter = new Uint8Array(2 ** (32 - shift) / 8);
  const isFilled = hasher.scan(longer, budget, (hashes) => {
    for (let at = 0; at < hashes.length; at++) {
      const bit = hashes[at] >>> shift;
      filter[bit >>> 3] |= 1 << (bit & 7);
    }
  });
  if (!isFilled) return Infinity;

  let edits = 0;
  let firstFree = 0;
  hasher.scan(shorter, budget, (hashes, start) => {
    for (let at = 0; at < hashes.length; at++) {
      const bit = hashes[at] >>> shift;
      if (start + at < firstFree || filter[bit >>> 3] & (1 << (bit & 7))) continue;
      edits++;
      firstFree = start + at + runLength;
    }
  });
  return Math.floor((lines - edits) / 2);
}
