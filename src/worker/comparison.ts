import type { AlignerOptions } from '../lcs/aligner';
import { isExact, type BoundedAlignment } from '../lcs/alignment';
import type { TextOptions } from '../text/options';
import { readPair, type TextPair } from '../text/readPair';
import type { Source } from '../text/source';
import { AlignerThread } from './alignerThread';
import type { Activity, Status } from './protocol';
import { nextResult, type Result } from './result';
import { canRefine, failure, INITIAL_STATUS } from './status';

export interface ComparisonRequest {
  readonly a: Source;
  readonly b: Source;
  readonly text: TextOptions;
  readonly aligner: AlignerOptions;
  readonly budgetMilliseconds: number;
}

/** Progress and interim results are gathered for this long, so that the rows do not flicker. */
const REPORT_INTERVAL_MILLISECONDS = 200;

/** The life of one comparison: reading, aligning, refining. It reports its status as it goes. */
export class Comparison {
  private readonly reading = new AbortController();
  private readonly aligner: AlignerThread;
  private activity = INITIAL_STATUS.activity;
  private work = Promise.resolve();
  private pair?: TextPair;
  private unreported?: BoundedAlignment;
  private reported?: Result;
  private reportTimer?: NodeJS.Timeout;

  constructor(
    private readonly request: ComparisonRequest,
    private readonly onStatus: (status: Status) => void,
  ) {
    // Started here, so that the thread's start-up overlaps reading.
    this.aligner = new AlignerThread({
      improved: (alignment): void => {
        this.unreported = alignment;
        this.reportSoon();
      },
    });
  }

  get result(): Result {
    if (!this.reported) throw new Error('There is no result yet.');
    return this.reported;
  }

  start(): void {
    this.run(async () => {
      const { a, b, text, aligner, budgetMilliseconds } = this.request;
      const { signal } = this.reading;
      this.pair = await readPair(a, b, text, { signal, onProgress: (read, total) => this.progress(read / total) });
      this.enter({ kind: 'aligning' });
      return this.aligner.align(this.pair.problem, aligner, budgetMilliseconds);
    });
  }

  refine(): void {
    if (!canRefine(this.status)) return;
    this.enter({ kind: 'refining' });
    this.run(() => this.aligner.refine());
  }

  stop(): void {
    if (this.pair) this.aligner.stop();
    else this.reading.abort();
  }

  async close(): Promise<void> {
    this.reading.abort();
    await Promise.all([this.aligner.terminate(), this.work]);
    this.pair?.close();
  }

  private get status(): Status {
    return { activity: this.activity, summary: this.reported?.summary };
  }

  private run(work: () => Promise<BoundedAlignment>): void {
    this.work = work()
      .then((alignment) => {
        this.unreported = alignment;
        this.enter({ kind: 'idle' });
        // Nothing is left to refine, and the aligner's memory is most of what a comparison holds.
        return isExact(alignment) ? this.aligner.terminate() : undefined;
      })
      .catch((error: unknown) => {
        this.enter(error === this.reading.signal.reason ? { kind: 'cancelled' } : failure(error));
        return this.aligner.terminate();
      });
  }

  private progress(fraction: number): void {
    this.activity = { kind: 'reading', fraction: fraction || 0 };
    this.reportSoon();
  }

  private enter(activity: Activity): void {
    this.activity = activity;
    this.report();
  }

  private reportSoon(): void {
    this.reportTimer ??= setTimeout(() => this.report(), REPORT_INTERVAL_MILLISECONDS);
  }

  private report(): void {
    clearTimeout(this.reportTimer);
    if (this.pair && this.unreported) this.reported = nextResult(this.reported, this.pair, this.unreported);
    this.reportTimer = this.unreported = undefined;
    this.onStatus(this.status);
  }
}
