/** The bytes that one checksum covers. Small, as a read of a few bytes has to check a whole block. */
export const BLOCK_SIZE = 16 * 1024;
export const BLOCK_WORDS = BLOCK_SIZE / Int32Array.BYTES_PER_ELEMENT;

/**
 * A checksum for each block of a file, taken when the block is first read. They are shared between threads, so that
 * all later reads are held to the bytes that were compared.
 */
export type Seals = Int32Array<SharedArrayBuffer>;

const UNSEALED = 0;

/** Odd, so that every step can be undone and a changed word always changes its lane. */
const MULTIPLIER = 0x9e3779b1;

export function createSeals(fileSize: number): Seals {
  return new Int32Array(new SharedArrayBuffer(Math.ceil(fileSize / BLOCK_SIZE) * Int32Array.BYTES_PER_ELEMENT));
}

/** Seals a block that is new, and otherwise tells whether it is as it was. `words` is the block, padded with zeros. */
export function matchesSeal(seals: Seals, block: number, words: Int32Array): boolean {
  const checksum = checksumOf(words) || UNSEALED + 1;
  const sealed = Atomics.compareExchange(seals, block, UNSEALED, checksum);
  return sealed === UNSEALED || sealed === checksum;
}

/** Four lanes, which the processor works on side by side. */
function checksumOf(words: Int32Array): number {
  let [a, b, c, d] = [1, 2, 3, 4];
  for (let at = 0; at < words.length; at += 4) {
    a = mix(a, words[at]);
    b = mix(b, words[at + 1]);
    c = mix(c, words[at + 2]);
    d = mix(d, words[at + 3]);
  }
  return mix(mix(mix(mix(0, a), b), c), d);
}

function mix(state: number, word: number): number {
  const product = Math.imul(state ^ word, MULTIPLIER);
  return product ^ (product >>> 15);
}
