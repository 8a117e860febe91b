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
import {
  a,
  b,
  borrows,
  HALF_BYTES,
  history,
  idleBorrow,
  LAG,
  masks,
  rises,
  slotOwners,
  slots,
  steps,
  STEPS_BYTES,
  WORD_COLUMNS,
} from './layout';

/** Where `advance` wrote the steps of its last row. */
let lastSteps: usize = 0;

export function symbolAt(side: usize, index: i32): usize {
  return load<u32>(side + ((<usize>index) << 2));
}

export function masksOffset(slotOf: usize, symbol: usize): usize {
  return <usize>load<u16>(slotOf + (symbol << 1)) * STEPS_BYTES;
}

/** Builds the match masks of columns [start, end), so the alphabet's size does not matter, and clears the steps. */
export function buildMasks(start: i32, end: i32): void {
  const slotOf = slots,
    maskTable = masks,
    owners = slotOwners;
  for (let slot = load<u32>(owners); slot > 0; slot--) store<u16>(slotOf + (symbolAt(owners, slot) << 1), 0);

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
