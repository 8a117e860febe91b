// A narrow corridor is cut into pieces with fixed corners, which threads solve independently.
import { sharedCopy } from '../../support/threads/sharedCopy';
import { alignmentOf, type Alignment } from '../alignment';
import { Budget } from '../budget';
import { clampRows, Edge } from '../corridor/edge';
import { addressOf } from '../corridor/kernel';
import type { Strips } from '../corridor/strips';
import { Sweep } from '../corridor/sweep';
import { TaskBoard } from './taskBoard';
import type { Piece, PiecesTask, StripRows } from './tasks';
import { SHARED_WORK_FACTOR } from './threadPool';

export interface Solution {
  readonly score: number;
  /** Empty unless it was traced. A view of the kernel's memory, valid until the next traceback. */
  readonly path: Alignment;
}

/** The layout of one piece's entry in `PiecesTask.results`. */
const [SCORE, WORK, RANGES_START, RANGES_END, RESULT_SIZE] = [0, 1, 2, 3, 4];

/** Pieces must not share strips. The limit on work does not stop them, so pass only as many as it affords. */
export function solvePieces(strips: Strips, rows: StripRows, pieces: readonly Piece[], budget: Budget): Solution[] {
  const board = TaskBoard.for(pieces.length);
  const results = new Float64Array(new SharedArrayBuffer(pieces.length * RESULT_SIZE * Float64Array.BYTES_PER_ELEMENT));
  const [starts, ends] = [rows.starts, rows.ends].map(sharedCopy);
  const task: PiecesTask = { kind: 'pieces', pieces, starts, ends, results, board: board.cells };
  if (pieces.length > 1) budget.pool?.broadcast(task, strips.shared);
  workOnPieces(strips, task, () => budget.isInterrupted);
  board.waitForAll();
  strips.kernel.clearRanges(strips.shared.columns);
  return pieces.map((_, index) => {
    const result = results.subarray(index * RESULT_SIZE);
    budget.spend(result[WORK] * SHARED_WORK_FACTOR);
    return { score: result[SCORE], path: alignmentOf(strips.rangesAt(result[RANGES_START], result[RANGES_END])) };
  });
}

export function workOnPieces(strips: Strips, task: PiecesTask, mustStop?: () => boolean): void {
  const { kernel } = strips;
  const board = new TaskBoard(task.board);
  function isCancelled(): boolean {
    if (mustStop?.()) board.cancel();
    return board.isCancelled;
  }
  board.claimParts((index) => {
    const { firstStrip, endStrip, rows, toBeat } = task.pieces[index];
    const budget = new Budget({ isCancelled });
    const sweep = new Sweep(strips, { strip: firstStrip, edge: new Edge(), rows });
    for (let strip = firstStrip; strip < endStrip; strip++)
      if (!sweep.advance(clampRows({ start: task.starts[strip], endExclusive: task.ends[strip] }, rows), budget))
        return;
    kernel.clearRanges(strips.firstColumn(endStrip));
    if (sweep.score > toBeat) sweep.traceBack(budget);
    task.results.set(
      [sweep.score, budget.spent, addressOf(kernel, 'ranges'), addressOf(kernel, 'rangesEnd')],
      index * RESULT_SIZE,
    );
  });
}
