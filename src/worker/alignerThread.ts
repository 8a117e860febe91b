import type { Hunks } from '../comparison/hunks';
import type { Move } from '../comparison/moves';
import type { AlignerOptions } from '../lcs/aligner';
import type { BoundedAlignment, Problem } from '../lcs/alignment';
import { startThread, type Thread } from './thread';

export interface AlignerMethods {
  load(problem: Problem, options: AlignerOptions): void;
  improve(milliseconds: number): BoundedAlignment;
  findMoves(hunks: Hunks): Move[];
}

export interface AlignerEvents {
  improved(result: BoundedAlignment): void;
}

/** An aligner in a thread of its own, which leaves the comparison's thread free to answer requests. */
export class AlignerThread {
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly thread: Thread<AlignerMethods>;

  constructor(events: AlignerEvents) {
    this.thread = startThread('alignerWorker.js', { workerData: this.stopFlag, events });
  }

  /** Starts on a new problem. */
  async align(problem: Problem, options: AlignerOptions, milliseconds: number): Promise<BoundedAlignment> {
    Atomics.store(this.stopFlag, 0, 0);
    await this.thread.remote.load(problem, options);
    return this.thread.remote.improve(milliseconds);
  }

  /** Carries on until the result is exact. */
  refine(): Promise<BoundedAlignment> {
    Atomics.store(this.stopFlag, 0, 0);
    return this.thread.remote.improve(Infinity);
  }

  /** The moved blocks of the latest result. */
  findMoves(hunks: Hunks): Promise<Move[]> {
    return this.thread.remote.findMoves(hunks);
  }

  /** Makes the open call return its best result soon. */
  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  terminate(): Promise<void> {
    return this.thread.terminate();
  }
}
