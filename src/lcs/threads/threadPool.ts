import { startThread, usableThreads, type Thread } from '../../support/thread';
import type { KernelMemory } from '../corridor/memoryPool';
import type { Task } from './tasks';

export interface PoolMethods {
  join(task: Task, shared: KernelMemory, workspace: number): void;
}

/**
 * Work that threads share is counted as it takes on two cores, whatever the machine has. So the same budget buys the
 * same result everywhere, and more cores only bring it sooner.
 */
export const SHARED_WORK_FACTOR = 0.55;

/**
 * Threads that help the one that aligns. That thread does a task itself, and they take parts of it as they come, so
 * it never waits for one to start.
 */
export class ThreadPool {
  private helpers?: Thread<PoolMethods>[];

  /** `threads` counts the one that aligns. */
  constructor(private readonly threads = usableThreads()) {}

  /** A thread takes tens of milliseconds to start, so call this ahead of the first task. */
  gather(): Thread<PoolMethods>[] {
    return (this.helpers ??= Array.from({ length: this.threads - 1 }, () =>
      startThread<PoolMethods>('poolWorker.js', { job: 'A helper of the aligner' }),
    ));
  }

  enlist(task: Task, shared: KernelMemory): void {
    this.gather().forEach(({ remote }, index) => void remote.join.asEvent(task, shared, index + 1));
  }

  dismiss(): void {
    for (const helper of this.helpers ?? []) void helper.terminate();
    this.helpers = undefined;
  }
}
