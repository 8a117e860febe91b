// Chooses how many consecutive lines make a gram, so that grams seldom match by chance.
import type { Random } from '../../support/random';
import type { Problem } from '../alignment';
import { GramHasher } from '../sequences/gramHashes';

/** A gram is distinctive if it carries about this many bits: two random ones are equal once in a million times. */
export const DISTINCTIVE_BITS = 20;
/** Grams drawn from each side. */
const DRAWS = 2048;
/** Caps the gram length where one line makes up nearly everything. */
const MAX_GRAM_LENGTH = 64;

/** The bits in a gram: −log₂ of the sampled chance that two are equal. Both sides must have `length` lines. */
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

/** The length of the shortest gram that would carry `bits` if its lines were independent. */
export function gramLengthFor(bits: number, bitsPerLine: number): number {
  return Math.min(MAX_GRAM_LENGTH, Math.ceil(Math.max(1, bits) / bitsPerLine));
}
