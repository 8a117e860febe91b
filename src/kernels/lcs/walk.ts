// The traceback through a strip.
import { a, HALF_WORDS, history, LAG, masks, RUN_BYTES, runsEndAt, slots, STEPS_BYTES, WORD_COLUMNS } from './layout';
import { masksOffset, symbolAt } from './strip';

/** The output of `walk`, which grows downwards from `runsEnd`: three i32 per run, its row, column and length. */
export let runs: usize = 0;
export let runsEnd: usize = 0;
let stripStart = 0;
/** How many of the strip's columns `walk` has yet to cross. */
export let columnsLeft = 0;

/** Starts a walk to the left of a column. Walks through different strips write apart. */
export function clearRuns(endColumn: u32): void {
  runs = runsEnd = runsEndAt(endColumn);
}

export function enterStrip(start: i32, end: i32): void {
  stripStart = start;
  columnsLeft = end - start;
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
