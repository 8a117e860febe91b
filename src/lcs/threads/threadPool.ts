import { startThread, usableThreads, type Thread } from '../../support/threads/thread';
import type { KernelMemory } from '../corridor/memoryPool';
import type { Task } from './tasks';

export interface PoolMethods {
  join(task: Task, shared: KernelMemory, workspace: number): void;
}

/**
 * Work that threads can share is charged at its cost on two cores, whatever the machine has. So a budget gives the same
 * result everywhere, and more cores only bring it sooner.
 */
export const SHARED_WORK_FACTOR = 0.55;

/**
 * Helper threads for the aligner. The aligner's thread works on each task itself, and helpers claim parts once they are
 * ready, so it never waits for one to start.
 */
export class ThreadPool {
  private helpers?: Thread<PoolMethods>[];

  /** `threads` includes the aligner's own. */
  constructor(private readonly threads = usableThreads()) {}

  /** A thread takes tens of milliseconds to start, so call this ahead of the first task. */
  startHelpers(): Thread<PoolMethods>[] {
    return (this.helpers ??= Array.from({ length: this.threads - 1 }, () =>
      startThread<PoolMethods>('poolWorker.js', { job: 'A helper of the aligner' }),
    ));
  }

  /** Invites every helper to work on a task, and does not wait for them. */
  broadcast(task: Task, shared: KernelMemory): void {
    this.startHelpers().forEach(({ remote }, index) => void remote.join.asEvent(task, shared, index + 1));
  }

  terminate(): void {
    for (const helper of this.helpers ?? []) void helper.terminate();
    this.helpers = undefined;
  }
}
