// Numbers hashes by first appearance. ALPHABET holds each symbol's hash, then a table that is at most three quarters
// full. A slot holds symbol + 1 in its low bits and part of the hash in the rest. Slots are searched a bucket at a time,
// so a new hash costs one cache miss and seldom a mispredicted branch. When the table grows, the array of hashes
// extends over the old table, so no memory is wasted.
import { ALPHABET, growMemoryTo, HASHES, SYMBOLS, UNREAD_WORD, VECTOR_SIZE } from './layout';

const MIN_SLOTS: u32 = 1 << 12;

/** The largest table takes 2.5 GB with the hashes. Twice that would not fit a 32-bit memory. */
const MAX_SLOTS: u32 = 1 << 28;

/** Two vectors. A bucket fills from its start, and then overflows into the next. */
const BUCKET_SLOTS: u32 = 8;

/** Slots to clear, or symbols to put back, in one call: a few milliseconds of work. */
const REBUILD_STEP: u32 = 1 << 17;

/** Buckets are prefetched in groups, so that their cache misses overlap. */
const FETCH_GROUP: u32 = 64;

let slotCount: u32 = 0;
let table: usize = 0;
let slotsCleared: u32 = 0;
let symbolCount: u32 = 0;
let symbolsInTable: u32 = 0;

export function alphabetSize(): u32 {
  return symbolCount;
}

/** The next `reserve` starts again with a table of the least size, and has it cleared. */
export function clearAlphabet(): void {
  slotCount = slotsCleared = symbolCount = symbolsInTable = 0;
}

/** Makes room for `count` more symbols, if memory allows. Call `rebuildSome` next, until it returns false. */
export function reserve(count: u32): bool {
  let slots = max(slotCount, MIN_SLOTS);
  while (slots <= MAX_SLOTS && capacityOf(slots) < symbolCount + count) slots <<= 1;
  if (slots == slotCount) return true;
  const grownTable = ALPHABET + (capacityOf(slots) << 3);
  if (slots > MAX_SLOTS || !growMemoryTo(grownTable + (slots << 2))) return false;
  slotCount = slots;
  table = grownTable;
  slotsCleared = 0;
  symbolsInTable = 0;
  return true;
}

function capacityOf(slots: u32): u32 {
  return slots - (slots >> 2);
}

/** Does a step of moving to a grown table, and tells whether more are needed. */
export function rebuildSome(): bool {
  if (slotsCleared < slotCount) clearSomeSlots();
  else restoreSomeSymbols();
  return slotsCleared < slotCount || symbolsInTable < symbolCount;
}

/** Also clears new memory, which is zero already, since a page that is read before it is written faults twice. */
function clearSomeSlots(): void {
  const count = min(REBUILD_STEP, slotCount - slotsCleared);
  memory.fill(table + (slotsCleared << 2), 0, count << 2);
  slotsCleared += count;
}

function restoreSomeSymbols(): void {
  const end = min(symbolsInTable + REBUILD_STEP, symbolCount);
  for (let symbol = symbolsInTable; symbol < end; symbol++) {
    if (symbol % FETCH_GROUP == 0) fetchBuckets(ALPHABET + (symbol << 3), end - symbol);
    findOrAdd(hashOf(symbol), symbol, table, slotCount - 1);
  }
  symbolsInTable = end;
}

/** Writes to SYMBOLS the symbols of the first `count` HASHES. */
export function intern(count: u32): void {
  // The globals lie in memory, and would be loaded again after every store.
  const slots = table;
  const slotMask = slotCount - 1;
  let known = symbolCount;
  let expected: u32 = 0;
  let fetchedEnd: u32 = 0;
  for (let line: u32 = 0; line < count; line++) {
    const hash = load<u64>(line << 3, HASHES);
    let symbol = expected;
    // Where B repeats a stretch of A, symbols follow one another and the table is not needed.
    if (symbol >= known || hashOf(symbol) != hash) {
      if (line >= fetchedEnd) fetchedEnd = line + fetchBuckets(HASHES + (line << 3), count - line);
      symbol = inline.always(findOrAdd(hash, known, slots, slotMask));
      if (symbol == known) store<u64>(known++ << 3, hash, ALPHABET);
    }
    store<u32>(line << 2, symbol, SYMBOLS);
    expected = symbol + 1;
  }
  symbolsInTable = symbolCount = known;
}

/** The symbol of a hash. One that the table lacks is entered as `newSymbol`. */
function findOrAdd(hash: u64, newSymbol: u32, slots: usize, slotMask: u32): u32 {
  const tag = u32(hash >> 32) & ~slotMask;
  const tags = i32x4.splat(tag);
  const tagBits = i32x4.splat(~slotMask);
  for (let probe = u32(hash); ; probe += BUCKET_SLOTS) {
    const bucket = bucketAt(probe, slots, slotMask);
    const low = v128.load(bucket);
    const high = v128.load(bucket, VECTOR_SIZE);
    const free = inline.always(slotsEqualTo(i32x4.splat(0), low, high));
    let tagged = inline.always(slotsEqualTo(tags, v128.and(low, tagBits), v128.and(high, tagBits))) & ~free;
    for (; tagged != 0; tagged &= tagged - 1) {
      const symbol = (load<u32>(bucket + (ctz(tagged) << 2)) & slotMask) - 1;
      if (hashOf(symbol) == hash) return symbol;
    }
    if (free == 0) continue;
    store<u32>(bucket + (ctz(free) << 2), tag | (newSymbol + 1));
    return newSymbol;
  }
}

/** A bit for each slot of a bucket. */
function slotsEqualTo(wanted: v128, low: v128, high: v128): u32 {
  return i32x4.bitmask(i32x4.eq(low, wanted)) | (i32x4.bitmask(i32x4.eq(high, wanted)) << 4);
}

/** WebAssembly has no prefetch, so this loads from the buckets of a group of hashes. Returns the group's size. */
function fetchBuckets(hashes: usize, available: u32): u32 {
  const count = min(available, FETCH_GROUP);
  const slots = table;
  const slotMask = slotCount - 1;
  let entries: u32 = 0;
  for (let at: u32 = 0; at < count; at++)
    entries |= load<u32>(bucketAt(load<u32>(hashes + (at << 3)), slots, slotMask));
  store<u32>(UNREAD_WORD, entries);
  return count;
}

function bucketAt(probe: u32, slots: usize, slotMask: u32): usize {
  return slots + ((probe & slotMask & ~(BUCKET_SLOTS - 1)) << 2);
}

function hashOf(symbol: u32): u64 {
  return load<u64>(symbol << 3, ALPHABET);
}
