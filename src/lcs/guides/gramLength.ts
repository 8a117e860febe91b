// How many lines in a row it takes to tell where they belong.
import type { Random } from '../../support/random';
import type { Problem } from '../alignment';
import { GramHasher } from '../sequences/gramHashes';

/** A run tells where it belongs once it carries about this many bits. */
export const DISTINCTIVE_BITS = 20;
/** Runs drawn from each side. */
const DRAWS = 2048;
/** Caps the run length where one line makes up nearly everything. */
const MAX_RUN_LENGTH = 64;

/** How much a run of `length` lines tells, going by how often two random ones are equal. Both sides must have one. */
export function bitsOfGram({ a, b }: Problem, length: number, random: Random): number {
  const hasher = new GramHasher(length, 0);
  const draw = (side: Int32Array): number => hasher.hashAt(side, random.below(hasher.countIn(side)));
  const draws = Math.min(DRAWS, a.length + b.length);
  const counts = new Map<number, number>();
  for (let drawn = 0; drawn < draws; drawn++) {
    const hash = draw(a);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
  }
  let equalPairs = 0;
  for (let drawn = 0; drawn < draws; drawn++) equalPairs += counts.get(draw(b)) ?? 0;
  return Math.log2(draws ** 2 / Math.max(1, equalPairs));
}

/** The shortest run that would carry `bits` if its lines were independent. */
export function gramLengthFor(bits: number, bitsPerLine: number): number {
  return Math.min(MAX_RUN_LENGTH, Math.ceil(Math.max(1, bits) / bitsPerLine));
}
