import { sharedInt32Array } from '../../support/threads/sharedCopy';

const [HELPERS_INSIDE, HAS_ENDED, DIRTY_WORKSPACES, CELL_COUNT] = [0, 1, 2, 3];
/** A bit for each workspace. */
const ALL_WORKSPACES = -1;

/** How long `end` waits for helpers to leave. An idle helper leaves far sooner, unless the machine is busy. */
const LEAVING_MILLISECONDS = 10;

/**
 * One problem's use of a kernel memory. A helper thread may receive a task long after it is done, when the memory holds
 * another problem. The lease, which is in shared memory, keeps that helper out.
 */
export class Lease {
  static start(isReused: boolean): Lease {
    const cells = sharedInt32Array(CELL_COUNT);
    if (isReused) cells[DIRTY_WORKSPACES] = ALL_WORKSPACES;
    return new Lease(cells);
  }

  constructor(readonly cells: Int32Array) {}

  /** For a helper: does `work` unless the lease has ended. */
  whileValid(work: () => void): void {
    // This writes the count and then reads the flag. `end` does the reverse, so at least one sees the other.
    Atomics.add(this.cells, HELPERS_INSIDE, 1);
    try {
      if (Atomics.load(this.cells, HAS_ENDED) === 0) work();
    } finally {
      Atomics.sub(this.cells, HELPERS_INSIDE, 1);
      Atomics.notify(this.cells, HELPERS_INSIDE);
    }
  }

  /** Whether a workspace may hold an earlier problem's data. True at most once, and the caller must then clear it. */
  claimDirty(workspace: number): boolean {
    const bit = 1 << workspace;
    return (Atomics.and(this.cells, DIRTY_WORKSPACES, ~bit) & bit) !== 0;
  }

  /** True if no helper will touch the memory again. */
  end(): boolean {
    Atomics.store(this.cells, HAS_ENDED, 1);
    for (let inside; (inside = Atomics.load(this.cells, HELPERS_INSIDE)) > 0;)
      if (Atomics.wait(this.cells, HELPERS_INSIDE, inside, LEAVING_MILLISECONDS) === 'timed-out') return false;
    return true;
  }
}
