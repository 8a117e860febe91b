// Sets of small integers, kept as the bits of 32-bit words.

export const WORD_SHIFT = 5;
export const WORD_MASK = (1 << WORD_SHIFT) - 1;

export function lowestBit(word: number): number {
  return WORD_MASK - Math.clz32(word & -word);
}

export function popCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
