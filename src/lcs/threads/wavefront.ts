// Threads cross tall strips as a wavefront. Each takes the next strip, and follows the one to its left down the rows.
import { sharedCopy } from '../../support/threads/sharedCopy';
import type { Budget } from '../budget';
import { Edge, heightOf, PACK_SHIFT, wordsOf, type RowRange } from '../corridor/edge';
import { addressOf } from '../corridor/kernel';
import { ROW_WORK, STRIP_COLUMNS, type Strips } from '../corridor/strips';
import { TaskBoard } from './taskBoard';
import type { WavefrontTask } from './tasks';
import { SHARED_WORK_FACTOR } from './threadPool';

/** In strips with fewer rows, threads would mostly wait for each other. */
export const MIN_WAVEFRONT_ROWS = 8192;
/** Rows between two reports of progress. A multiple of the rows in a packed word. */
const BATCH_ROWS = 2048;
const NOT_CROSSED = -1;

export interface WavefrontStrip extends RowRange {
  readonly keepsEdge: boolean;
}

export interface Crossing {
  readonly gain: number;
  readonly edge?: Edge;
}

/** The work of crossing a strip of this height, in a wavefront if it is tall enough for one. */
export function crossingWork(rows: number): number {
  return (STRIP_COLUMNS + rows * ROW_WORK) * (rows >= MIN_WAVEFRONT_ROWS ? SHARED_WORK_FACTOR : 1);
}

/** Crosses as many of the wanted strips as the kernel has room for edges. An interrupted strip gives undefined. */
export function crossInWavefront(
  strips: Strips,
  firstStrip: number,
  wanted: readonly WavefrontStrip[],
  budget: Budget,
): (Crossing | undefined)[] {
  const stripRows = placeEdges(strips, wanted);
  const board = TaskBoard.for(stripRows.length);
  const gains = sharedCopy(stripRows.map(() => NOT_CROSSED));
  const task: WavefrontTask = { kind: 'wavefront', firstStrip, stripRows, gains, board: board.cells };
  budget.pool?.broadcast(task, strips.shared);
  workOnWavefront(strips, task, () => budget.isInterrupted);
  board.waitForAll();
  return stripRows.map((rows, index) => {
    if (gains[index] === NOT_CROSSED) return undefined;
    budget.spend(crossingWork(heightOf(rows)));
    if (rows.edgeAddress === undefined) return { gain: gains[index] };
    const [first, end] = wordsOf(rows);
    const bits = new Uint16Array(strips.shared.memory.buffer, rows.edgeAddress, end - first).slice();
    return { gain: gains[index], edge: new Edge(first, bits) };
  });
}

function placeEdges({ kernel }: Strips, wanted: readonly WavefrontStrip[]): WavefrontTask['stripRows'] {
  const stripRows = [];
  let used = 0;
  for (const { keepsEdge, start, endExclusive } of wanted) {
    stripRows.push({ start, endExclusive, edgeAddress: keepsEdge ? addressOf(kernel, 'edges') + used : undefined });
    const [first, end] = wordsOf({ start, endExclusive });
    if (keepsEdge) used += (end - first) * Uint16Array.BYTES_PER_ELEMENT;
    if (used > kernel.edgesBytes.value) return stripRows.slice(0, -1);
  }
  return stripRows;
}

export function workOnWavefront(strips: Strips, task: WavefrontTask, mustStop?: () => boolean): void {
  const { kernel } = strips;
  const board = new TaskBoard(task.board);
  kernel.shareBorrows();
  board.claimParts((index) => {
    const { start, endExclusive, edgeAddress } = task.stripRows[index];
    const [firstWord] = wordsOf(task.stripRows[index]);
    strips.open(task.firstStrip + index);
    for (let row = start, end; row < endExclusive; row = end) {
      end = Math.min(endExclusive, row - (row % BATCH_ROWS) + BATCH_ROWS);
      if (index > 0) board.waitFor(index - 1, end);
      if (mustStop?.()) board.cancel();
      if (board.isCancelled) return;
      kernel.advance(row, end, false);
      // Save the edge before reporting progress, since the next strip then overwrites these rows.
      const word = row >> PACK_SHIFT;
      if (edgeAddress !== undefined)
        kernel.packRises(word << PACK_SHIFT, end, edgeAddress + (word - firstWord) * Uint16Array.BYTES_PER_ELEMENT);
      board.report(index, end);
    }
    // Finish after the strip to the left, so that a finished strip implies that all earlier ones are finished too.
    if (index > 0) board.waitFor(index - 1);
    if (!board.isCancelled) task.gains[index] = kernel.countSteps();
  });
}
