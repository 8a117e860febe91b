import type { AlignedPrefix } from '../../comparison/follow/alignedPrefix';
import type { Progress } from '../../comparison/progress';
import type { AlignerOptions } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import type { BudgetSetting } from '../../lcs/choices';
import type { LogPair } from '../../logs/logPair';
import type { MaskPlan } from '../../logs/masks/masks';
import type { TextFileData } from '../../text/lines/textFile';
import type { Analysis } from './analysis';
import { startThread, type Thread } from '../../support/threads/thread';

interface PairData extends Pick<LogPair, 'problem' | 'options' | 'templates' | 'otherGoodRuns'> {
  readonly a: TextFileData;
  readonly b: TextFileData;
  readonly masks: MaskPlan;
}

export interface AlignerMethods {
  load(pair: PairData, options: AlignerOptions): void;
  improve(budgetSetting: BudgetSetting): Analysis;
  refine(): Analysis;
  workToExact(): number;
  alignedPrefix(problem: Problem, from: AlignedPrefix): AlignedPrefix;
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
    { a, b, problem, masks, options, templates, otherGoodRuns }: LogPair,
    aligner: AlignerOptions,
    budgetSetting: BudgetSetting,
  ): Promise<Analysis> {
    Atomics.store(this.stopFlag, 0, 0);
    await this.thread.remote.load(
      { a: a.toData(), b: b.toData(), problem, masks: masks.plan, options, templates, otherGoodRuns },
      aligner,
    );
    return this.thread.remote.improve(budgetSetting);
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
  alignedPrefix(problem: Problem, from: AlignedPrefix): Promise<AlignedPrefix> {
    Atomics.store(this.stopFlag, 0, 0);
    return this.thread.remote.alignedPrefix(problem, from);
  }

  /** Makes the pending call return its best result soon. */
  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  terminate(): Promise<void> {
    return this.thread.terminate();
  }
}
