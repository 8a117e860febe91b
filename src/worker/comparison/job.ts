import type { AlignerOptions } from '../../lcs/aligner';
import { isExact } from '../../lcs/alignment';
import { WORK_PER_MILLISECOND } from '../../lcs/budget';
import type { BudgetSetting } from '../../lcs/choices';
import { isReadAsLog } from '../../logs/logPair';
import { createHasher } from '../../text/hashing/hashKey';
import type { TextOptions } from '../../text/options';
import { availableMemory } from '../../support/memory/availableMemory';
import { messageOf } from '../../support/errors';
import { memoryFailure } from '../../support/memory/outOfMemory';
import { MemoryGuard } from '../../comparison/memoryGuard';
import type { MaskedPair } from '../../comparison/readPair';
import { readWithGoodRuns } from '../../comparison/runs/goodRuns';
import { forRereading, type Source } from '../../text/sources/source';
import { AlignerThread } from '../aligner/alignerThread';
import { firstEstimate } from '../estimate/firstEstimate';
import { LineReader } from '../../comparison/rows/lineReader';
import type { Analysis } from '../aligner/analysis';
import { GrowingLog } from './growingLog';
import type { Activity, Status } from './protocol';
import { nextResult, type Result } from './result';
import { canRefine, failure, INITIAL_STATUS, isWorking } from './status';
import type { SideName } from '../../text/sides';
import { isUnchanged } from '../../text/sources/unchanged';

export interface ComparisonRequest {
  readonly a: Source;
  readonly b: Source;
  readonly goodRuns?: readonly Source[];
  readonly text: TextOptions;
  readonly aligner: AlignerOptions;
  readonly budgetSetting: BudgetSetting;
  /** Refines the first result unasked, if the exact one is within `MAX_AUTO_REFINE_WORK`. */
  readonly autoRefine?: boolean;
  /** If the sides are logs, B is taken to be still growing. */
  readonly follows?: boolean;
  /** For a comparison that takes over from another, whose revisions it must not repeat. */
  readonly firstRevision?: number;
  /** A cap, in bytes, on the memory that counts as available. */
  readonly memoryLimit?: number;
}

/** The least time between two reports of reading progress. */
const REPORT_INTERVAL_MILLISECONDS = 200;

/** About 20 s. Counted in work, so that the same pairs are refined on any machine. */
const MAX_AUTO_REFINE_WORK = 20_000 * WORK_PER_MILLISECOND;

/** The life of one comparison: reading, aligning, refining. It reports its status as it goes. */
export class ComparisonJob {
  private readonly reading = new AbortController();
  private readonly aligner: AlignerThread;
  private readonly closing = new AbortController();
  private abortableTasks: Promise<unknown> = Promise.resolve();
  private activity = INITIAL_STATUS.activity;
  private aligning = Promise.resolve();
  /** Resolves even if reading fails. */
  private readingEnded: Promise<unknown> = Promise.resolve();
  private wasStopped = false;
  private estimate?: number;
  private warning?: string;
  private reader?: LineReader;
  private growing?: GrowingLog;
  /** Set while appended lines are compared. Interim results are then dropped, so the last complete one stays shown. */
  private isCatchingUp = false;
  private reported?: Result;
  private reportTimer?: NodeJS.Timeout;

  constructor(
    private readonly request: ComparisonRequest,
    private readonly onStatus: (status: Status) => void,
  ) {
    // Started here, so that the thread's start-up overlaps reading.
    this.aligner = new AlignerThread({
      improved: (analysis): void => {
        if (this.isCatchingUp) return;
        this.adopt(analysis);
        this.report();
      },
      progressed: (progress): void => {
        // A thread that is being ended may still have reports on their way.
        if (this.activity.kind === 'refining') this.setActivity({ kind: 'refining', progress });
      },
    });
  }

  get result(): Result {
    if (!this.reported) throw new Error('There is no result yet.');
    return this.reported;
  }

  start(): void {
    const reading = this.readSides();
    this.readingEnded = Promise.allSettled([reading]);
    this.run(async () => {
      const pair = await reading;
      this.setActivity({ kind: 'aligning' });
      const first = await this.align((await this.growing?.reachedPart(this.aligner)) ?? pair);
      if (!(await this.shouldAutoRefine(first))) return first;
      this.adopt(first);
      return this.refineToEnd();
    });
  }

  refine(): void {
    if (canRefine(this.status) && !this.isCatchingUp) this.run(() => this.refineToEnd());
  }

  stop(): void {
    this.wasStopped = true;
    if (this.reader) this.aligner.stop();
    else this.reading.abort();
  }

  /** Compares again with the lines appended to B. False if both sides must be read again in full. */
  async readAppended(): Promise<boolean> {
    const { growing, activity } = this;
    if (!growing || activity.kind !== 'idle') return false;
    this.isCatchingUp = true;
    try {
      if (!(await this.runAbortable((signal) => growing.readAppended({ signal })))) return false;
      this.adopt(await this.align(await growing.reachedPart(this.aligner)));
      this.report();
      return true;
    } finally {
      this.isCatchingUp = false;
    }
  }

  /** Runs work that must tidy up after itself: closing aborts it, and waits for it. */
  runAbortable<Answer>(task: (signal: AbortSignal) => Promise<Answer>): Promise<Answer> {
    const running = task(this.closing.signal);
    this.abortableTasks = Promise.allSettled([this.abortableTasks, running]);
    return running;
  }

  /** Whether a side's file still holds the bytes that were read. Waits until reading has ended. */
  async isUnchanged(side: SideName): Promise<boolean> {
    await this.readingEnded;
    const original = this.reader?.pair.originals[side];
    return original !== undefined && this.runAbortable((signal) => isUnchanged(original, signal));
  }

  async close(): Promise<void> {
    this.reading.abort();
    this.closing.abort();
    await Promise.all([this.aligner.terminate(), this.aligning, this.abortableTasks]);
    this.reader?.pair.close();
  }

  private get status(): Status {
    const pair = this.reader?.pair;
    const input = pair && {
      masks: pair.masks.list,
      notes: pair.notes,
      isPartial: pair.unread !== undefined,
      isLog: isReadAsLog(pair),
    };
    const status = { activity: this.activity, input, summary: this.reported?.summary, warning: this.warning };
    return isWorking(status) && !status.summary ? { ...status, estimate: this.estimate } : status;
  }

  private async readSides(): Promise<MaskedPair> {
    const { a, b, goodRuns = [], text, memoryLimit, follows } = this.request;
    const hasher = follows ? createHasher() : undefined;
    const { signal } = this.reading;
    const estimating = new AbortController();
    const estimated = this.reportEstimate(estimating.signal);
    const onProgress = (read: number, total: number): void => this.progress(read / total);
    const memory = new MemoryGuard(a.name, b.name, () => availableMemory(memoryLimit));
    const pair = await readWithGoodRuns(
      forRereading(a),
      forRereading(b),
      goodRuns,
      text,
      { signal, memory, onProgress },
      hasher,
    ).finally(() => {
      estimating.abort();
      return estimated;
    });
    this.reader = new LineReader(pair, text);
    if (hasher && isReadAsLog(pair)) this.growing = new GrowingLog(pair, hasher);
    return pair;
  }

  private align(pair: MaskedPair): Promise<Analysis> {
    const { text, aligner, budgetSetting } = this.request;
    if (pair !== this.reader?.pair) this.reader = new LineReader(pair, text);
    return this.aligner.align(pair, aligner, budgetSetting);
  }

  private run(work: () => Promise<Analysis>): void {
    this.aligning = work()
      .then(async (analysis) => {
        this.adopt(analysis);
        this.setActivity({ kind: 'idle' });
        // Nothing is left to refine, and the aligner's memory is most of what a comparison holds.
        if (isExact(analysis.alignment) && !this.growing) await this.aligner.terminate();
      })
      .catch((error: unknown) => {
        const { a, b } = this.request;
        this.setActivity(
          error === this.reading.signal.reason ? { kind: 'cancelled' } : failure(memoryFailure(a.name, b.name, error)),
        );
        return this.aligner.terminate();
      });
  }

  private async shouldAutoRefine({ alignment }: Analysis): Promise<boolean> {
    if (!this.request.autoRefine || isExact(alignment)) return false;
    return (await this.aligner.workToExact()) <= MAX_AUTO_REFINE_WORK && !this.wasStopped;
  }

  private refineToEnd(): Promise<Analysis> {
    this.setActivity({ kind: 'refining' });
    return this.aligner.refine();
  }

  private adopt(analysis: Analysis): void {
    if (this.reader) this.reported = nextResult(this.reported, this.reader, analysis, this.request.firstRevision);
  }

  private async reportEstimate(signal: AbortSignal): Promise<void> {
    const { a, b, text, aligner } = this.request;
    try {
      this.estimate = await firstEstimate({ a, b, text, seed: aligner.seed }, signal);
    } catch (error) {
      this.warning = `No estimate: ${messageOf(error)}`;
    }
    if (this.estimate !== undefined || this.warning) this.report();
  }

  private progress(fraction: number): void {
    this.activity = { kind: 'reading', fraction: fraction || 0 };
    this.reportTimer ??= setTimeout(() => this.report(), REPORT_INTERVAL_MILLISECONDS);
  }

  private setActivity(activity: Activity): void {
    this.activity = activity;
    this.report();
  }

  private report(): void {
    clearTimeout(this.reportTimer);
    this.reportTimer = undefined;
    this.onStatus(this.status);
  }
}
