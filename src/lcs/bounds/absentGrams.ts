import type { Problem } from '../alignment';
import type { Budget } from '../budget';
import { GramHasher, WORK_PER_GRAM } from '../sequences/gramHashes';

/** The size of the Bloom filter of the longer side's grams. A false positive only weakens the bound. */
const FILTER_BITS_PER_GRAM = 8;
const MIN_FILTER_BITS = 64;

/**
 * The q-gram bound. A gram of the shorter side that the longer side lacks must contain an edit. Disjoint grams need
 * separate edits, so counting them bounds the edits from below, and so the LCS from above.
 */
export function absentGramsBound({ a, b }: Problem, gramLength: number, budget: Budget): number {
  const lines = a.length + b.length;
  if (budget.remainingWork < lines * WORK_PER_GRAM) return Infinity;
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const hasher = new GramHasher(gramLength, 0);

  const wantedBits = Math.max(MIN_FILTER_BITS, longer.length * FILTER_BITS_PER_GRAM);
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
      firstFree = start + at + gramLength;
    }
  });
  return Math.floor((lines - edits) / 2);
}
