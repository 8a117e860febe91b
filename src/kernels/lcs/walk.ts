// The traceback through a strip.
import {
  a,
  HALF_WORDS,
  history,
  LAG,
  masks,
  RANGE_BYTES,
  rangesEndAt,
  slots,
  STEPS_BYTES,
  WORD_COLUMNS,
} from './layout';
import { masksOffset, symbolAt } from './strip';

/** The output of `walk`, which grows downwards from `rangesEnd`: row, column and length of each match range, as i32. */
export let ranges: usize = 0;
export let rangesEnd: usize = 0;
let stripStart = 0;
/** How many of the strip's columns `walk` has yet to cross. */
export let columnsLeft = 0;

/** Empties the output for a walk to the left of a column. Walks through different strips never overlap in memory. */
export function clearRanges(endColumn: u32): void {
  ranges = rangesEnd = rangesEndAt(endColumn);
}

export function enterStrip(start: i32, end: i32): void {
  stripStart = start;
  columnsLeft = end - start;
}

/**
 * Follows a best path back through the rows [start, end) of the history. Returns the row at which it leaves them.
 * In each row the path goes left to the nearest column that matches or has a step, and then diagonally or up.
 * The choice is unpredictable, so the code does not branch on it.
 */
export function walk(start: i32, end: i32): i32 {
  const rows = a,
    slotOf = slots,
    firstColumn = stripStart;
  let row = end;
  let offset = columnsLeft;
  let range = ranges;
  // The first pair of the range that was written last, and its length.
  let rangeRow = range < rangesEnd ? load<i32>(range) : -1;
  let rangeColumn = load<i32>(range, 4);
  let length = load<i32>(range, 8);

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
      const startsRange = isMatch & (i32(rangeRow != row) | i32(rangeColumn != column + 1));
      row--;
      offset = wordStart + bit + 1 - isMatch;
      range -= startsRange * RANGE_BYTES;
      length = (length & (startsRange - 1)) + isMatch;
      rangeRow += (row - rangeRow) & -isMatch;
      rangeColumn += (column - rangeColumn) & -isMatch;
      // Before the first match this writes to the spare range at `rangesEnd`.
      store<i32>(range, rangeRow);
      store<i32>(range, rangeColumn, 4);
      store<i32>(range, length, 8);
    } while (row > start && offset > wordStart);
  }
  ranges = range;
  columnsLeft = offset;
  return row;
}
