// Copying a problem into the kernel is mostly page faults, which a helper can take while the first sketch is drawn.
import type { Problem } from '../alignment';
import { Strips } from '../corridor/strips';
import { TaskBoard } from './taskBoard';
import type { LoadingTask } from './tasks';
import type { ThreadPool } from './threadPool';

const PART_LINES = 1 << 18;

/** Starts copying on the pool. The returned function copies the parts that are left, and returns the strips. */
export function startLoading(problem: Problem, pool?: ThreadPool): () => Strips {
  const { a, b } = problem;
  const strips = Strips.reserve(problem);
  const board = TaskBoard.for(Math.ceil(Math.max(a.length, b.length) / PART_LINES));
  const task: LoadingTask = { kind: 'loading', a, b, board: board.cells };
  // Sides outside shared memory would have to be copied to the helpers first, which gains nothing.
  if ([a, b].every(({ buffer }) => buffer instanceof SharedArrayBuffer)) pool?.broadcast(task, strips.shared);
  return () => {
    workOnLoading(strips, task);
    board.waitForAll();
    return strips;
  };
}

export function workOnLoading(strips: Strips, task: LoadingTask): void {
  new TaskBoard(task.board).claimParts((part) => strips.copyLines(task, part * PART_LINES, (part + 1) * PART_LINES));
}
