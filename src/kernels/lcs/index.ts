// Bit-vector LCS, one strip of columns at a time. Rows are symbols of A, columns are symbols of B.
//
// A row of the LCS table is held as its steps: a bit is set where the score rises from one column to the next.
// The next row is
//
//     difference = (matches & ~steps) - steps - borrow
//     steps      = (matches | steps) & ~difference
//
// Words hold 63 columns, so the borrow into the next word is the top bit of `difference`. A row that borrows nothing
// from the next strip has raised the score at this strip's right edge.
//
// A borrow chains the words of a row, so the two SIMD lanes work on different rows: lane 0 on the strip's left half,
// lane 1 on its right half, LAG rows behind.

const WORD_COLUMNS = 63;
const HALF_WORDS = 8;
const HALF_BYTES = HALF_WORDS * 8;

/** Enough rows for the left half's borrow to be ready when the right half needs it. */
const LAG = 8;

const STRIP_COLUMNS = 2 * HALF_WORDS * WORD_COLUMNS;
export const STEPS_BYTES = 2 * HALF_BYTES;

/** The most rows whose history `advance` can keep. It fits the second-level cache. */
export const HISTORY_ROWS = 4096;

// Threads share the memory, and each has an instance of its own. So there is no static data, and globals hold only
// addresses and what one task needs.

/** i32 per row and per column: the symbols. */
export let a: usize = 0;
export let b: usize = 0;
/** Edges that wait to be collected, one bit per row. */
export let edges: usize = 0;
export let edgesBytes: usize = 0;
/** The output of `walk`, which grows downwards from `runsEnd`: three i32 per run, its row, column and length. */
export let runs: usize = 0;
export let runsEnd: usize = 0;
let runsBottom: usize = 0;
/** The borrows of workspace 0, which threads share when they take turns on one sweep. */
let commonBorrows: usize = 0;

// The rest is in the thread's own workspace.

/** u8 per row, at the right edge of the last strip done. */
export let borrows: usize = 0;
/** One bit per row, set where it has no borrow. */
export let rises: usize = 0;
/** The steps of the current row, as HALF_WORDS vectors. */
export let steps: usize = 0;
/** u16 per symbol: where `masks` has its columns in this strip. Slot 0 matches nothing. */
let slots: usize = 0;
let masks: usize = 0;
let history: usize = 0;
/** Stands in for the row of a lane that has not started or has finished. */
let idleBorrow: usize = 0;
/** u32 per slot: its symbol. In place of slot 0 stands the number of slots in use. */
let slotOwners: usize = 0;

let stripStart = 0;
/** Where `advance` wrote the steps of its last row. */
let lastSteps: usize = 0;
/** How many of the strip's columns `walk` has yet to cross. */
export let columnsLeft = 0;

const RUN_BYTES: usize = 12;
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

function runBytesBefore(column: u32): u64 {
  return <u64>(column + (column + STRIP_COLUMNS - 1) / STRIP_COLUMNS) * RUN_BYTES;
}

/** Lays the memory out for a problem, and takes up one of the workspaces. False if memory does not allow it. */
export function reserve(rows: u32, columns: u32, alphabetSize: u32, workspace: u32): bool {
  a = allocate(<u64>rows * 4);
  b = allocate(<u64>columns * 4);
  edges = allocate((edgesBytes = MIN_EDGES_BYTES + rows / 8));
  runsBottom = allocate(runBytesBefore(columns));
  clearRuns(columns);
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

/** From here on this thread works on the edge of workspace 0. */
export function shareBorrows(): void {
  borrows = commonBorrows;
}

function symbolAt(side: usize, index: i32): usize {
  return load<u32>(side + ((<usize>index) << 2));
}

function masksOffset(slotOf: usize, symbol: usize): usize {
  return <usize>load<u16>(slotOf + (symbol << 1)) * STEPS_BYTES;
}

/** Builds the match masks of columns [start, end), so the alphabet's size does not matter, and clears the steps. */
export function openStrip(start: i32, end: i32): void {
  const slotOf = slots,
    maskTable = masks,
    owners = slotOwners;
  for (let slot = load<u32>(owners); slot > 0; slot--) store<u16>(slotOf + (symbolAt(owners, slot) << 1), 0);
  stripStart = start;
  columnsLeft = end - start;

  let slotsUsed: usize = 0;
  for (let column = start, word = maskTable; column < end; word += 8) {
    for (let bit: u64 = 1, wordEnd = min(end, column + WORD_COLUMNS); column < wordEnd; column++, bit <<= 1) {
      const symbol = symbolAt(b, column);
      let slot = <usize>load<u16>(slotOf + (symbol << 1));
      if (slot == 0) {
        slot = ++slotsUsed;
        store<u16>(slotOf + (symbol << 1), slot);
        store<u32>(owners + (slot << 2), symbol);
        clearWords(maskTable + slot * STEPS_BYTES);
      }
      store<u64>(word + slot * STEPS_BYTES, load<u64>(word + slot * STEPS_BYTES) | bit);
    }
  }
  store<u32>(owners, slotsUsed);
  clearWords((lastSteps = steps));
}

function clearWords(at: usize): void {
  for (let half = at; half < at + STEPS_BYTES; half += HALF_BYTES) {
    v128.store(half, i64x2.splat(0), 0);
    v128.store(half, i64x2.splat(0), 16);
    v128.store(half, i64x2.splat(0), 32);
    v128.store(half, i64x2.splat(0), 48);
  }
}

function subtract(matches: v128, word: v128, borrow: v128): v128 {
  return i64x2.sub(i64x2.sub(v128.andnot(matches, word), word), borrow);
}

function borrowOf(difference: v128): v128 {
  return i64x2.shr_u(difference, WORD_COLUMNS);
}

function nextSteps(matches: v128, word: v128, difference: v128): v128 {
  return v128.andnot(v128.or(matches, word), difference);
}

/**
 * Takes the open strip through rows [start, end), writing each row's steps to the history, or else over `steps`.
 * Unrolled to keep them in registers. Storing each word at once stops the compiler from reordering and spilling.
 */
export function advance(start: i32, end: i32, keepsHistory: bool): void {
  // Globals would be loaded again after every store.
  const rows = a,
    slotOf = slots,
    maskTable = masks,
    borrowOfRow = borrows;
  const outputStride: usize = keepsHistory ? STEPS_BYTES : 0;
  let output = keepsHistory ? history : steps;
  let steps0 = v128.load(steps, 0);
  let steps1 = v128.load(steps, 16);
  let steps2 = v128.load(steps, 32);
  let steps3 = v128.load(steps, 48);
  let steps4 = v128.load(steps, 64);
  let steps5 = v128.load(steps, 80);
  let steps6 = v128.load(steps, 96);
  let steps7 = v128.load(steps, 112);
  let leftPair: v128, rightPair: v128, matches: v128, difference: v128;

  for (let row = start; row < end + LAG; row++, output += outputStride) {
    let left = maskTable;
    let right = maskTable;
    let leftBorrow = idleBorrow;
    let rightBorrow = idleBorrow;
    if (row < end) {
      left += masksOffset(slotOf, symbolAt(rows, row));
      leftBorrow = borrowOfRow + row;
    }
    if (row >= start + LAG) {
      right += masksOffset(slotOf, symbolAt(rows, row - LAG));
      rightBorrow = borrowOfRow + row - LAG;
    }
    const borrow = v128.load8_lane(rightBorrow, v128.load8_lane(leftBorrow, i64x2.splat(0), 0), 8);

    leftPair = v128.load(left, 0);
    rightPair = v128.load(right, HALF_BYTES + 0);
    matches = i64x2.shuffle(leftPair, rightPair, 0, 2);
    difference = subtract(matches, steps0, borrow);
    v128.store(output, (steps0 = nextSteps(matches, steps0, difference)), 0);
    matches = i64x2.shuffle(leftPair, rightPair, 1, 3);
    difference = subtract(matches, steps1, borrowOf(difference));
    v128.store(output, (steps1 = nextSteps(matches, steps1, difference)), 16);

    leftPair = v128.load(left, 16);
    rightPair = v128.load(right, HALF_BYTES + 16);
    matches = i64x2.shuffle(leftPair, rightPair, 0, 2);
    difference = subtract(matches, steps2, borrowOf(difference));
    v128.store(output, (steps2 = nextSteps(matches, steps2, difference)), 32);
    matches = i64x2.shuffle(leftPair, rightPair, 1, 3);
    difference = subtract(matches, steps3, borrowOf(difference));
    v128.store(output, (steps3 = nextSteps(matches, steps3, difference)), 48);

    leftPair = v128.load(left, 32);
    rightPair = v128.load(right, HALF_BYTES + 32);
    matches = i64x2.shuffle(leftPair, rightPair, 0, 2);
    difference = subtract(matches, steps4, borrowOf(difference));
    v128.store(output, (steps4 = nextSteps(matches, steps4, difference)), 64);
    matches = i64x2.shuffle(leftPair, rightPair, 1, 3);
    difference = subtract(matches, steps5, borrowOf(difference));
    v128.store(output, (steps5 = nextSteps(matches, steps5, difference)), 80);

    leftPair = v128.load(left, 48);
    rightPair = v128.load(right, HALF_BYTES + 48);
    matches = i64x2.shuffle(leftPair, rightPair, 0, 2);
    difference = subtract(matches, steps6, borrowOf(difference));
    v128.store(output, (steps6 = nextSteps(matches, steps6, difference)), 96);
    matches = i64x2.shuffle(leftPair, rightPair, 1, 3);
    difference = subtract(matches, steps7, borrowOf(difference));
    v128.store(output, (steps7 = nextSteps(matches, steps7, difference)), 112);

    v128.store8_lane(leftBorrow, borrowOf(difference), 0);
    v128.store8_lane(rightBorrow, borrowOf(difference), 8);
  }
  lastSteps = output - outputStride;
}

/** How much the open strip adds to the score of the current row. */
export function countSteps(): i32 {
  let count: u64 = 0;
  for (let byte: usize = 0; byte < <usize>STEPS_BYTES; byte += 8) count += popcnt(load<u64>(lastSteps + byte));
  return <i32>count;
}

/** Writes the rises of rows [start, end) from `target` on. `start` is a multiple of 16. */
export function packRises(start: i32, end: i32, target: usize): void {
  for (let row = start; row < end; row += 16) {
    store<u16>(target + ((row - start) >> 3), i8x16.bitmask(i8x16.eq(v128.load(borrows + row), i8x16.splat(0))));
  }
}

/** The reverse of `packRises`, from the rows' own places in `rises`. */
export function unpackRises(start: i32, end: i32): void {
  const bitOfLane = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  for (let row = start; row < end; row += 16) {
    const word = v128.load16_splat(rises + (row >> 3));
    const bytes = i8x16.shuffle(word, word, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
    v128.store(borrows + row, i8x16.abs(i8x16.eq(v128.and(bytes, bitOfLane), i8x16.splat(0))));
  }
}

/**
 * Follows a best path back through the rows [start, end) of the history. Returns the row at which it leaves them.
 * In each row the path goes left to the nearest column that matches or has a step, and then diagonally or up.
 * Which of the two is a toss-up, so nothing branches on it.
 */
export function walk(start: i32, end: i32): i32 {
  const rows = a,
    slotOf = slots,
    firstColumn = stripStart;
  let row = end;
  let offset = columnsLeft;
  let run = runs;
  // The first pair of the run that was noted last, and its length.
  let runRow = run < runsEnd ? load<i32>(run) : -1;
  let runColumn = load<i32>(run, 4);
  let length = load<i32>(run, 8);

  while (row > start && offset > 0) {
    const word = (offset - 1) / WORD_COLUMNS;
    const wordStart = word * WORD_COLUMNS;
    const lane = word / HALF_WORDS;
    const wordMasks = masks + word * 8;
    const wordHistory = history + (lane * LAG - start) * STEPS_BYTES + (word % HALF_WORDS) * 16 + lane * 8;
    do {
      const matches = load<u64>(wordMasks + masksOffset(slotOf, symbolAt(rows, row - 1)));
      const toTheLeft = ((<u64>1) << (offset - wordStart)) - 1;
      const stops = (matches | load<u64>(wordHistory + (row - 1) * STEPS_BYTES)) & toTheLeft;
      if (stops == 0) {
        offset = wordStart;
        break;
      }
      const bit = 63 - <i32>clz(stops);
      const isMatch = (<i32>(matches >> bit)) & 1;
      const column = firstColumn + wordStart + bit;
      const startsRun = isMatch & (i32(runRow != row) | i32(runColumn != column + 1));
      row--;
      offset = wordStart + bit + 1 - isMatch;
      run -= startsRun * RUN_BYTES;
      length = (length & (startsRun - 1)) + isMatch;
      runRow += (row - runRow) & -isMatch;
      runColumn += (column - runColumn) & -isMatch;
      // Before the first match this writes to the spare run at `runsEnd`.
      store<i32>(run, runRow);
      store<i32>(run, runColumn, 4);
      store<i32>(run, length, 8);
    } while (row > start && offset > wordStart);
  }
  runs = run;
  columnsLeft = offset;
  return row;
}

/**
 * Starts a walk to the left of a column. A strip has room for a run in each column and a spare one, so walks through
 * different strips write apart.
 */
export function clearRuns(endColumn: u32): void {
  runs = runsEnd = runsBottom + <usize>runBytesBefore(endColumn) - RUN_BYTES;
}
