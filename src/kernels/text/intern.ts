// Numbers hashes by first appearance. ALPHABET holds each symbol's hash, then an open-addressed table that is at most
// half full. A slot holds symbol + 1 in its low bits and part of the hash in the rest, so most misses touch one cache
// line. The two parts are the same size: on doubling, the hashes take over the old table, so none is wasted.
import { ALPHABET, growMemoryTo, HASHES, SYMBOLS, UNREAD_WORD } from './layout';

const MIN_SLOTS: u32 = 1 << 12;

/** The largest table takes 2 GB with the hashes. Twice that would not fit a 32-bit memory. */
const MAX_SLOTS: u32 = 1 << 28;

/** Slots to clear, or symbols to put back, in one call: a few milliseconds of work. */
const REBUILD_STEP: u32 = 1 << 17;

/** Slots are fetched this many at a time, so that their cache misses overlap. */
const FETCH_GROUP: u32 = 32;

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
  while (slots < 2 * (symbolCount + count)) slots <<= 1;
  if (slots == slotCount) return true;
  if (slots > MAX_SLOTS || !growMemoryTo(ALPHABET + (slots << 3))) return false;
  slotCount = slots;
  table = ALPHABET + (slots << 2);
  slotsCleared = 0;
  symbolsInTable = 0;
  return true;
}

/** Does a step of moving to a grown table, and tells whether more are needed. */
export function rebuildSome(): bool {
  if (slotsCleared < slotCount) clearSomeSlots();
  else restoreSomeSymbols();
  return slotsCleared < slotCount || symbolsInTable < symbolCount;
}

/** Even new memory, which is zero already: a page that is read before it is written faults twice, and all at once. */
function clearSomeSlots(): void {
  const count = min(REBUILD_STEP, slotCount - slotsCleared);
  memory.fill(slotAt(slotsCleared), 0, count << 2);
  slotsCleared += count;
}

function restoreSomeSymbols(): void {
  const end = min(symbolsInTable + REBUILD_STEP, symbolCount);
  for (let symbol = symbolsInTable; symbol < end; symbol++) {
    if (symbol % FETCH_GROUP == 0) fetchSlots(ALPHABET + (symbol << 3), end - symbol);
    const hash = hashOf(symbol);
    store<u32>(findSlot(hash), tagOf(hash) | (symbol + 1));
  }
  symbolsInTable = end;
}

/** Writes to SYMBOLS the symbols of the first `count` HASHES. */
export function intern(count: u32): void {
  let expected: u32 = 0;
  let fetchedEnd: u32 = 0;
  for (let line: u32 = 0; line < count; line++) {
    const hash = load<u64>(line << 3, HASHES);
    let symbol = expected;
    // Where B repeats a stretch of A, symbols follow one another and the table is not needed.
    if (symbol >= symbolCount || hashOf(symbol) != hash) {
      if (line >= fetchedEnd) fetchedEnd = line + fetchSlots(HASHES + (line << 3), count - line);
      symbol = findOrAdd(hash);
    }
    store<u32>(line << 2, symbol, SYMBOLS);
    expected = symbol + 1;
  }
  symbolsInTable = symbolCount;
}

function findOrAdd(hash: u64): u32 {
  const slot = findSlot(hash);
  const entry = load<u32>(slot);
  if (entry != 0) return symbolOf(entry);
  store<u64>(symbolCount << 3, hash, ALPHABET);
  store<u32>(slot, tagOf(hash) | (symbolCount + 1));
  return symbolCount++;
}

/** The address of the slot that holds a hash, or of the empty one where it belongs. */
function findSlot(hash: u64): usize {
  let probe = u32(hash);
  for (let entry = load<u32>(slotAt(probe)); entry != 0; entry = load<u32>(slotAt(++probe)))
    if ((entry ^ tagOf(hash)) < slotCount && hashOf(symbolOf(entry)) == hash) break;
  return slotAt(probe);
}

/** WebAssembly has no prefetch, so this loads the first slots of a group of hashes. Returns the group's size. */
function fetchSlots(hashes: usize, available: u32): u32 {
  const count = min(available, FETCH_GROUP);
  let entries: u32 = 0;
  for (let at: u32 = 0; at < count; at++) entries |= load<u32>(slotAt(load<u32>(hashes + (at << 3))));
  store<u32>(UNREAD_WORD, entries);
  return count;
}

function slotAt(probe: u32): usize {
  return table + ((probe & (slotCount - 1)) << 2);
}

function tagOf(hash: u64): u32 {
  return u32(hash >> 32) & ~(slotCount - 1);
}

function symbolOf(entry: u32): u32 {
  return (entry & (slotCount - 1)) - 1;
}

function hashOf(symbol: u32): u64 {
  return load<u64>(symbol << 3, ALPHABET);
}
