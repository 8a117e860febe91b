const [NEXT_PART, IS_CANCELLED, PROGRESS] = [0, 1, 2];
/** The progress of a part that is finished or given up. */
const DONE = 2 ** 31 - 1;
/** Spinning takes some tens of microseconds. Most waits are shorter, and waking a sleeping thread takes longer. */
const SPINS_BEFORE_SLEEP = 4000;

/** A work queue in shared memory: threads claim the parts of a task, and report their progress on each. */
export class TaskBoard {
  static for(parts: number): TaskBoard {
    return new TaskBoard(new Int32Array(new SharedArrayBuffer((PROGRESS + parts) * Int32Array.BYTES_PER_ELEMENT)));
  }

  constructor(readonly cells: Int32Array) {}

  get isCancelled(): boolean {
    return Atomics.load(this.cells, IS_CANCELLED) !== 0;
  }

  cancel(): void {
    Atomics.store(this.cells, IS_CANCELLED, 1);
  }

  /** Does the parts that no other thread has claimed, in order. */
  claimParts(doPart: (part: number) => void): void {
    for (let part; (part = Atomics.add(this.cells, NEXT_PART, 1)) < this.cells.length - PROGRESS;) {
      try {
        if (!this.isCancelled) doPart(part);
      } catch (error) {
        this.cancel();
        throw error;
      } finally {
        this.report(part, DONE);
      }
    }
  }

  report(part: number, progress: number): void {
    Atomics.store(this.cells, PROGRESS + part, progress);
    Atomics.notify(this.cells, PROGRESS + part);
  }

  /** Blocks until a part has reached `progress`, by default its end. */
  waitFor(part: number, progress = DONE): void {
    for (let spins = 0; spins < SPINS_BEFORE_SLEEP; spins++)
      if (Atomics.load(this.cells, PROGRESS + part) >= progress) return;
    for (let seen; (seen = Atomics.load(this.cells, PROGRESS + part)) < progress;)
      Atomics.wait(this.cells, PROGRESS + part, seen);
  }

  waitForAll(): void {
    for (let part = 0; part < this.cells.length - PROGRESS; part++) this.waitFor(part);
  }
}
