import type { ByBit } from './projection';

/** δ₀: with this many more of one bit in common than of the other, Trivial alone beats one half. */
const LOPSIDED = 1 / 64;

/** ρ: a string whose share of ones is this near to one half is cut to balance. */
const NEARLY_BALANCED = 1 / 128;

/** What section 6 makes of two binary strings. */
export interface Reduction {
  readonly deletedFromX: ByBit;
  readonly deletedFromY: ByBit;
  /** The proof's case: Trivial is enough, Theorem 3.2 applies, or each string is short of a different bit. */
  readonly shape: 'lopsided' | 'balanced' | 'crossed';
}

/** Takes the counts of bits in the shorter string x and in y. */
export function reduce(inX: ByBit, inY: ByBit): Reduction {
  // Theorem 1.2: delete until both bits are equally common.
  const common = [Math.min(inX[0], inY[0]), Math.min(inX[1], inY[1])];
  const half = Math.min(...common);
  if (Math.max(...common) >= (1 + LOPSIDED) * half)
    return { deletedFromX: [0, 0], deletedFromY: [0, 0], shape: 'lopsided' };
  const surplus: ByBit = [common[0] - half, common[1] - half];

  // Lemma 6.2: subcase 2b, or else case 1 and subcase 2a.
  const xLength = inX[0] + inX[1] - surplus[0] - surplus[1];
  if (half < (1 / 2 - NEARLY_BALANCED) * xLength)
    return { deletedFromX: surplus, deletedFromY: surplus, shape: 'crossed' };
  return { deletedFromX: [inX[0] - half, inX[1] - half], deletedFromY: surplus, shape: 'balanced' };
}
