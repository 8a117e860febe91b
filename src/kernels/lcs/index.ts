// The exact LCS of a corridor: strip.ts computes its rows, and walk.ts follows a best path back through them.
import { layOut } from './layout';
import { buildMasks } from './strip';
import { clearRuns, enterStrip } from './walk';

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
export { clearRuns, columnsLeft, runs, runsEnd, walk } from './walk';

/** Takes up one of the workspaces of a problem. False if memory does not allow it. */
export function reserve(rows: u32, columns: u32, alphabetSize: u32, workspace: u32): bool {
  const fits = layOut(rows, columns, alphabetSize, workspace);
  clearRuns(columns);
  return fits;
}

/** Makes columns [start, end) the strip that is worked on. */
export function openStrip(start: i32, end: i32): void {
  buildMasks(start, end);
  enterStrip(start, end);
}
