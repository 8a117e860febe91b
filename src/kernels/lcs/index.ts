// The exact LCS of a corridor: strip.ts computes its rows, and walk.ts follows a best path back through them.
import { layOut } from './layout';
import { buildMasks } from './strip';
import { clearRanges, enterStrip } from './walk';

export {
  a,
  b,
  borrows,
  clearWorkspace,
  edges,
  edgesBytes,
  HISTORY_ROWS,
  rises,
  shareBorrows,
  steps,
  STEPS_BYTES,
} from './layout';
export { advance, countSteps, packRises, unpackRises } from './strip';
export { clearRanges, columnsLeft, ranges, rangesEnd, walk } from './walk';

/** Lays out the memory for a problem and selects this thread's workspace. False if the memory is too small. */
export function reserve(rows: u32, columns: u32, alphabetSize: u32, workspace: u32): bool {
  const fits = layOut(rows, columns, alphabetSize, workspace);
  clearRanges(columns);
  return fits;
}

/** Makes columns [start, end) the strip that is worked on. */
export function openStrip(start: i32, end: i32): void {
  buildMasks(start, end);
  enterStrip(start, end);
}
