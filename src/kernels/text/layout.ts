// The kernel's memory. There is no heap, and a region costs nothing until it is touched.

export const VECTOR_SIZE: usize = 16;
const CACHE_LINE_SIZE: usize = 64;

/** The bytes that one step of the search for line ends covers: one for each bit of a u64. */
export const SEARCH_STEP: usize = 64;

/** A chunk is small enough to stay in the cache between being read and being hashed. */
export const CHUNK_SIZE: usize = 512 * 1024;

/** The bytes in one block of a line's hash. */
export const BLOCK_SIZE: usize = 4096;

/** Room at the start of memory for the compiler's static data, such as the masks' tables. */
export const STATIC_DATA_SIZE: usize = 128 * 1024;

/** Random bytes from the host: those that fold a block's sums into a hash, then two for each byte of a block. */
export const KEY: usize = STATIC_DATA_SIZE;
export const FOLD_KEY_SIZE: usize = 8 * VECTOR_SIZE;
export const KEY_SIZE: usize = FOLD_KEY_SIZE + 2 * BLOCK_SIZE;

/** The unfinished block of a line that arrives in pieces, and a copy to go back to. */
export const OPEN_BLOCK: usize = KEY + KEY_SIZE;
export const SAVED_BLOCK: usize = OPEN_BLOCK + BLOCK_SIZE;

/** Text from the host. Vector loads may run past its end, and ignore what they find there. */
export const CHUNK: usize = SAVED_BLOCK + BLOCK_SIZE;

// Each of these four arrays has room for a line in every byte of a chunk.
export const LINE_ENDS: usize = CHUNK + CHUNK_SIZE + VECTOR_SIZE;
export const HASHES: usize = LINE_ENDS + 4 * CHUNK_SIZE + VECTOR_SIZE;
export const TEMPLATES: usize = HASHES + 8 * CHUNK_SIZE;
export const SYMBOLS: usize = TEMPLATES + 4 * CHUNK_SIZE;

/** The current line under its masks. Vector stores may run past its end. */
export const MASKED: usize = SYMBOLS + 4 * CHUNK_SIZE;

/** The masked line with its fields in order. Each field may gain a separator. */
export const SORTED: usize = MASKED + CHUNK_SIZE + VECTOR_SIZE;

/** The words of a line that the host inspects. */
export const RECORDS: usize = SORTED + 2 * CHUNK_SIZE;
export const RECORD_SIZE: usize = 56;
export const MAX_RECORDS: usize = 4096;

/** A store here keeps the compiler from dropping loads that only warm the cache. */
export const UNREAD_WORD: usize = RECORDS + MAX_RECORDS * RECORD_SIZE;

/** The hashes of the symbols, and their table. This region is last, because it grows. */
export const ALPHABET: usize = (UNREAD_WORD + CACHE_LINE_SIZE) & ~(CACHE_LINE_SIZE - 1);

const PAGE_BITS = 16;

export function growMemoryTo(size: usize): bool {
  const missingPages = i32((size - 1) >> PAGE_BITS) + 1 - memory.size();
  return missingPages <= 0 || memory.grow(missingPages) >= 0;
}
