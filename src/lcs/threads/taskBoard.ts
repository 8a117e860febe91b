const [NEXT_PART, IS_CALLED_OFF, PROGRESS] = [0, 1, 2];
/** The progress of a part that is finished or given up. */
const DONE = 2 ** 31 - 1;
/** Some tens of microseconds. Most waits are shorter than that, and waking a thread takes longer. */
const LOOKS_BEFORE_SLEEP = 4000;

/** Where threads claim the parts of a task and tell how far each has got. It lies in shared memory. */
export class TaskBoard {
  static for(parts: number): TaskBoard {
    return new TaskBoard(new Int32Array(new SharedArrayBuffer((PROGRESS + parts) * Int32Array.BYTES_PER_ELEMENT)));
  }

  constructor(readonly cells: Int32Array) {}

  get isCalledOff(): boolean {
    return Atomics.load(this.cells, IS_CALLED_OFF) !== 0;
  }

  callOff(): void {
    Atomics.store(this.cells, IS_CALLED_OFF, 1);
  }

  /** Does the parts that no other thread has claimed, in order. */
  work(doPart: (part: number) => void): void {
    for (let part; (part = Atomics.add(this.cells, NEXT_PART, 1)) < this.cells.length - PROGRESS;) {
      try {
        if (!this.isCalledOff) doPart(part);
      } catch (error) {
        this.callOff();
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

  /** Blocks until a part has got this far, by default to its end. */
  waitFor(part: number, progress = DONE): void {
    for (let looks = 0; looks < LOOKS_BEFORE_SLEEP; looks++)
      if (Atomics.load(this.cells, PROGRESS + part) >= progress) return;
    for (let seen; (seen = Atomics.load(this.cells, PROGRESS + part)) < progress;)
      Atomics.wait(this.cells, PROGRESS + part, seen);
  }

  waitForAll(): void {
    for (let part = 0; part < this.cells.length - PROGRESS; part++) this.waitFor(part);
  }
}
