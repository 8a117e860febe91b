import type { Problem } from '../alignment';
import type { Budget } from '../budget';
import { hashRuns } from '../shared/runHashes';

/** Bits of the filter for each run in it. A false positive only weakens the bound. */
const FILTER_BITS_PER_RUN = 8;
const MIN_FILTER_BITS = 64;

const WORK_PER_LINE = 2;

/**
 * A run of one side that occurs nowhere in the other holds an unmatched line or spans one of the other side.
 * Disjoint runs need separate ones, which bounds the edits from below and so the LCS from above.
 */
export function absentRunsBound({ a, b }: Problem, runLength: number, budget: Budget): number {
  const lines = a.length + b.length;
  if (budget.remainingWork < lines * WORK_PER_LINE) return Infinity;
  budget.spend(lines * WORK_PER_LINE);
  const [inA, inB] = [hashRuns(a, runLength, 0), hashRuns(b, runLength, 0)];
  const edits = Math.max(countAbsent(inA, inB, runLength), countAbsent(inB, inA, runLength));
  return Math.floor((lines - edits) / 2);
}

function countAbsent(runs: Int32Array, otherRuns: Int32Array, runLength: number): number {
  const wantedBits = Math.max(MIN_FILTER_BITS, otherRuns.length * FILTER_BITS_PER_RUN);
  const shift = Math.max(0, 32 - Math.ceil(Math.log2(wantedBits)));
  const filter = new Uint8Array(2 ** (32 - shift) / 8);
  for (let at = 0; at < otherRuns.length; at++) {
    const bit = otherRuns[at] >>> shift;
    filter[bit >>> 3] |= 1 << (bit & 7);
  }
  let absent = 0;
  for (let at = 0; at < runs.length; at++) {
    const bit = runs[at] >>> shift;
    if (filter[bit >>> 3] & (1 << (bit & 7))) continue;
    absent++;
    at += runLength - 1;
  }
  return absent;
}
