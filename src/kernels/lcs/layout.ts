// The sizes of a strip, and where everything lies in memory.
//
// Threads share the memory, and each has an instance of its own. So there is no static data, and globals hold only
// addresses and what one task needs.

export const WORD_COLUMNS = 63;
export const HALF_WORDS = 8;
export const HALF_BYTES = HALF_WORDS * 8;

/** Enough rows for the left half's borrow to be ready when the right half needs it. */
export const LAG = 8;

export const STRIP_COLUMNS = 2 * HALF_WORDS * WORD_COLUMNS;
export const STEPS_BYTES = 2 * HALF_BYTES;

/** The most rows whose history `advance` can keep. It fits the second-level cache. */
export const HISTORY_ROWS = 4096;

/** i32 per row and per column: the symbols. */
export let a: usize = 0;
export let b: usize = 0;
/** Where a wavefront writes the right edges of its strips, one bit per row. */
export let edges: usize = 0;
export let edgesBytes: usize = 0;
/** Room for the output of `walk`. */
let rangesBottom: usize = 0;
/** The borrows of workspace 0, which threads share in a wavefront. */
let commonBorrows: usize = 0;

// The rest is in the thread's own workspace.

/** u8 per row, at the right edge of the last strip done. */
export let borrows: usize = 0;
/** One bit per row, set where it has no borrow. */
export let rises: usize = 0;
/** The steps of the current row, as HALF_WORDS vectors. */
export let steps: usize = 0;
/** u16 per symbol: where `masks` has its columns in this strip. Slot 0 matches nothing. */
export let slots: usize = 0;
export let masks: usize = 0;
export let history: usize = 0;
/** A dummy borrow for a SIMD lane that has not reached the first row or has passed the last. */
export let idleBorrow: usize = 0;
/** u32 per slot: its symbol. Entry 0 holds the number of slots in use. */
export let slotOwners: usize = 0;

export const RANGE_BYTES: usize = 12;
const MIN_EDGES_BYTES: usize = 4 << 20;
const CACHE_LINE: usize = 64;
const PAGE_SHIFT = 16;
const MEMORY_LIMIT: u64 = (1 << 32) - (1 << PAGE_SHIFT);

/** Has 64 bits, so that asking for too much cannot wrap around. */
let allocated: u64 = __heap_base;

/** Aligned, with a spare cache line after it. `heap.alloc` would refuse more than 1 GB at once. */
function allocate(bytes: u64): usize {
  const start = allocated + CACHE_LINE;
  allocated += bytes + 2 * CACHE_LINE;
  return (<usize>start) & ~(CACHE_LINE - 1);
}

function rangeBytesBefore(column: u32): u64 {
  return <u64>(column + (column + STRIP_COLUMNS - 1) / STRIP_COLUMNS) * RANGE_BYTES;
}

/** Lays the memory out for a problem, and selects a workspace. False if the memory is too small. */
export function layOut(rows: u32, columns: u32, alphabetSize: u32, workspace: u32): bool {
  a = allocate(<u64>rows * 4);
  b = allocate(<u64>columns * 4);
  edges = allocate((edgesBytes = MIN_EDGES_BYTES + rows / 8));
  rangesBottom = allocate(rangeBytesBefore(columns));
  for (let index: u32 = 0; index <= workspace; index++) {
    borrows = allocate(rows);
    rises = allocate(rows / 8);
    steps = allocate(STEPS_BYTES);
    slots = allocate(<u64>alphabetSize * 2);
    masks = allocate((STRIP_COLUMNS + 1) * STEPS_BYTES);
    history = allocate((HISTORY_ROWS + LAG) * STEPS_BYTES);
    idleBorrow = allocate(1);
    slotOwners = allocate((STRIP_COLUMNS + 1) * 4);
    if (index == 0) commonBorrows = borrows;
  }
  if (allocated > MEMORY_LIMIT) return false;
  const missingPages = <i32>(allocated >> PAGE_SHIFT) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) return false;
  store<u8>(idleBorrow, 1);
  return true;
}

/**
 * For a memory that has held another problem. It zeroes all that is read before it is written: the workspace up to
 * the masks of slot 0, and the number of slots in use.
 */
export function clearWorkspace(): void {
  memory.fill(borrows, 0, masks + STEPS_BYTES - borrows);
  store<u32>(slotOwners, 0);
}

/** Switches this thread to the borrows of workspace 0, for a wavefront. */
export function shareBorrows(): void {
  borrows = commonBorrows;
}

/** The end of the room for match ranges left of a column. A strip has room for one per column, and a spare. */
export function rangesEndAt(column: u32): usize {
  return rangesBottom + <usize>rangeBytesBefore(column) - RANGE_BYTES;
}
