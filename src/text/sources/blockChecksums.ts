/** The bytes that one checksum covers. Small, as a read of a few bytes has to check a whole block. */
export const BLOCK_SIZE = 16 * 1024;
export const BLOCK_WORDS = BLOCK_SIZE / Int32Array.BYTES_PER_ELEMENT;

/**
 * A checksum for each block of a file, recorded when the block is first read. They are in shared memory, so that any
 * thread's later read notices if the file no longer has the bytes that were compared.
 */
export type BlockChecksums = Int32Array<SharedArrayBuffer>;

const NOT_RECORDED = 0;

/** Odd, so that `mix` is invertible and a changed word always changes the checksum. */
const MULTIPLIER = 0x9e3779b1;

export function createBlockChecksums(fileSize: number): BlockChecksums {
  return new Int32Array(new SharedArrayBuffer(Math.ceil(fileSize / BLOCK_SIZE) * Int32Array.BYTES_PER_ELEMENT));
}

/**
 * Records a block's checksum on its first read, and afterwards tells whether the block still matches it. `words` is the
 * block, padded with zeros.
 */
export function recordOrVerify(checksums: BlockChecksums, block: number, words: Int32Array): boolean {
  const checksum = checksumOf(words) || NOT_RECORDED + 1;
  const recorded = Atomics.compareExchange(checksums, block, NOT_RECORDED, checksum);
  return recorded === NOT_RECORDED || recorded === checksum;
}

/** Uses four independent accumulators, so that the processor can overlap their multiplications. */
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
