import { TaskBoard } from '../../../../src/lcs/threads/taskBoard';
import type { ThreadPool } from '../../../../src/lcs/threads/threadPool';

/** A pool that leaves each task to the helpers alone. */
export function helpersOf(pool: ThreadPool) {
  return {
    broadcast(task, shared) {
      pool.broadcast(task, shared);
      new TaskBoard(task.board).waitForAll();
    },
  } as ThreadPool;
}
