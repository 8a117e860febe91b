// Threads cross tall strips as a wavefront. Each takes the next strip, and follows the one to its left down the rows.
import { sharedCopy } from '../../support/sharedCopy';
import type { Budget } from '../budget';
import { Edge, heightOf, PACK_SHIFT, wordsOf, type RowRange } from '../corridor/edge';
import { addressOf } from '../corridor/kernel';
import { ROW_WORK, STRIP_COLUMNS, type Strips } from '../corridor/strips';
import { TaskBoard } from './taskBoard';
import type { RelayTask } from './tasks';
import { SHARED_WORK_FACTOR } from './threadPool';

/** In lower strips than this, threads would mostly wait for each other. */
export const MIN_RELAY_ROWS = 8192;
/** Rows between two reports of progress. A multiple of the rows in a packed word. */
const BATCH_ROWS = 2048;
const NOT_CROSSED = -1;

/** One strip of a relay. */
export interface Leg extends RowRange {
  readonly keepsEdge: boolean;
}

export interface Crossing {
  readonly gain: number;
  readonly edge?: Edge;
}

/** The work of crossing a strip of this height, in a relay if it is tall enough for one. */
export function crossingWork(rows: number): number {
  return (STRIP_COLUMNS + rows * ROW_WORK) * (rows >= MIN_RELAY_ROWS ? SHARED_WORK_FACTOR : 1);
}

/** Crosses the first few legs, as many as there is room for. Undefined stands for one that the budget cut short. */
export function crossInRelay(
  strips: Strips,
  firstStrip: number,
  wanted: readonly Leg[],
  budget: Budget,
): (Crossing | undefined)[] {
  const legs = placeEdges(strips, wanted);
  const board = TaskBoard.for(legs.length);
  const gains = sharedCopy(legs.map(() => NOT_CROSSED));
  const task: RelayTask = { kind: 'relay', firstStrip, legs, gains, board: board.cells };
  budget.pool?.enlist(task, strips.shared);
  workOnRelay(strips, task, () => budget.isInterrupted);
  board.waitForAll();
  return legs.map((leg, index) => {
    if (gains[index] === NOT_CROSSED) return undefined;
    budget.spend(crossingWork(heightOf(leg)));
    if (leg.edgeAddress === undefined) return { gain: gains[index] };
    const [first, end] = wordsOf(leg);
    const bits = new Uint16Array(strips.shared.memory.buffer, leg.edgeAddress, end - first).slice();
    return { gain: gains[index], edge: new Edge(first, bits) };
  });
}

function placeEdges({ kernel }: Strips, wanted: readonly Leg[]): RelayTask['legs'] {
  const legs = [];
  let used = 0;
  for (const { keepsEdge, start, endExclusive } of wanted) {
    legs.push({ start, endExclusive, edgeAddress: keepsEdge ? addressOf(kernel, 'edges') + used : undefined });
    const [first, end] = wordsOf({ start, endExclusive });
    if (keepsEdge) used += (end - first) * Uint16Array.BYTES_PER_ELEMENT;
    if (used > kernel.edgesBytes.value) return legs.slice(0, -1);
  }
  return legs;
}

export function workOnRelay(strips: Strips, task: RelayTask, mustStop?: () => boolean): void {
  const { kernel } = strips;
  const board = new TaskBoard(task.board);
  kernel.shareBorrows();
  board.work((index) => {
    const { start, endExclusive, edgeAddress } = task.legs[index];
    const [firstWord] = wordsOf(task.legs[index]);
    strips.open(task.firstStrip + index);
    for (let row = start, end; row < endExclusive; row = end) {
      end = Math.min(endExclusive, row - (row % BATCH_ROWS) + BATCH_ROWS);
      if (index > 0) board.waitFor(index - 1, end);
      if (mustStop?.()) board.callOff();
      if (board.isCalledOff) return;
      kernel.advance(row, end, false);
      // The next strip overwrites these rows as soon as it hears of them.
      const word = row >> PACK_SHIFT;
      if (edgeAddress !== undefined)
        kernel.packRises(word << PACK_SHIFT, end, edgeAddress + (word - firstWord) * Uint16Array.BYTES_PER_ELEMENT);
      board.report(index, end);
    }
    // A strip that is done vouches for all rows of all strips to its left.
    if (index > 0) board.waitFor(index - 1);
    if (!board.isCalledOff) task.gains[index] = kernel.countSteps();
  });
}
