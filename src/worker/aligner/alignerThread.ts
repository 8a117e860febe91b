import type { Reach } from '../../comparison/follow/reach';
import type { Progress } from '../../comparison/progress';
import type { AlignerOptions } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import type { BudgetSetting } from '../../lcs/choices';
import type { LogPair } from '../../logs/logPair';
import type { MaskPlan } from '../../logs/masks/masks';
import type { LentFile } from '../../text/lines/textFile';
import type { Analysis } from './analysis';
import { startThread, type Thread } from '../../support/thread';

interface LentPair extends Pick<LogPair, 'problem' | 'options' | 'templates' | 'precedents'> {
  readonly a: LentFile;
  readonly b: LentFile;
  readonly masks: MaskPlan;
}

export interface AlignerMethods {
  load(pair: LentPair, options: AlignerOptions): void;
  improve(allowance: BudgetSetting): Analysis;
  refine(): Analysis;
  workToExact(): number;
  reach(problem: Problem, from: Reach): Reach;
}

export interface AlignerEvents {
  improved(result: Analysis): void;
  /** Sent only while refining. */
  progressed(progress: Progress): void;
}

/** An aligner in a thread of its own, which leaves the comparison's thread free to answer requests. */
export class AlignerThread {
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly thread: Thread<AlignerMethods>;

  constructor(events: AlignerEvents) {
    this.thread = startThread('alignerWorker.js', { job: 'The comparison', workerData: this.stopFlag, events });
  }

  /** Starts on a new pair, whose files must stay open until the thread has ended. */
  async align(
    { a, b, problem, masks, options, templates, precedents }: LogPair,
    aligner: AlignerOptions,
    allowance: BudgetSetting,
  ): Promise<Analysis> {
    Atomics.store(this.stopFlag, 0, 0);
    await this.thread.remote.load(
      { a: a.lend(), b: b.lend(), problem, masks: masks.plan, options, templates, precedents },
      aligner,
    );
    return this.thread.remote.improve(allowance);
  }

  /** Carries on until the result is exact. */
  refine(): Promise<Analysis> {
    Atomics.store(this.stopFlag, 0, 0);
    return this.thread.remote.refine();
  }

  /** An estimate of the work that refining would take. */
  workToExact(): Promise<number> {
    return this.thread.remote.workToExact();
  }

  /** How far into A a growing B has got. */
  reach(problem: Problem, from: Reach): Promise<Reach> {
    Atomics.store(this.stopFlag, 0, 0);
    return this.thread.remote.reach(problem, from);
  }

  /** Makes the pending call return its best result soon. */
  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  terminate(): Promise<void> {
    return this.thread.terminate();
  }
}
