import type { AlignerOptions } from '../../lcs/aligner';
import { isExact } from '../../lcs/alignment';
import type { Allowance } from '../../lcs/choices';
import type { TextOptions } from '../../text/options';
import { messageOf } from '../../support/errors';
import { memoryFailure } from '../../support/outOfMemory';
import { readPair } from '../../comparison/readPair';
import type { Source } from '../../text/sources/source';
import { AlignerThread } from '../aligner/alignerThread';
import { firstEstimate } from '../estimate/firstEstimate';
import { LineReader } from './lineReader';
import type { Outline } from '../aligner/outline';
import type { Activity, Status } from './protocol';
import { nextResult, type Result } from './result';
import { canRefine, failure, INITIAL_STATUS, isWorking } from './status';

export interface ComparisonRequest {
  readonly a: Source;
  readonly b: Source;
  readonly text: TextOptions;
  readonly aligner: AlignerOptions;
  readonly allowance: Allowance;
}

/** Progress is gathered for this long. */
const REPORT_INTERVAL_MILLISECONDS = 200;

/** The life of one comparison: reading, aligning, refining. It reports its status as it goes. */
export class ComparisonJob {
  private readonly reading = new AbortController();
  private readonly aligner: AlignerThread;
  private readonly closing = new AbortController();
  private jobs: Promise<unknown> = Promise.resolve();
  private activity = INITIAL_STATUS.activity;
  private work = Promise.resolve();
  private estimate?: number;
  private warning?: string;
  private reader?: LineReader;
  private reported?: Result;
  private reportTimer?: NodeJS.Timeout;

  constructor(
    private readonly request: ComparisonRequest,
    private readonly onStatus: (status: Status) => void,
  ) {
    // Started here, so that the thread's start-up overlaps reading.
    this.aligner = new AlignerThread({
      improved: (outline): void => {
        this.adopt(outline);
        this.report();
      },
    });
  }

  get result(): Result {
    if (!this.reported) throw new Error('There is no result yet.');
    return this.reported;
  }

  start(): void {
    this.run(async () => {
      const { a, b, text, aligner, allowance } = this.request;
      const { signal } = this.reading;
      const estimating = new AbortController();
      const estimated = this.reportEstimate(estimating.signal);
      const onProgress = (read: number, total: number): void => this.progress(read / total);
      const pair = await readPair(sealed(a), sealed(b), text, { signal, onProgress }).finally(() => {
        estimating.abort();
        return estimated;
      });
      this.reader = new LineReader(pair, text);
      this.enter({ kind: 'aligning' });
      return this.aligner.align(pair, aligner, allowance);
    });
  }

  refine(): void {
    if (!canRefine(this.status)) return;
    this.enter({ kind: 'refining' });
    this.run(() => this.aligner.refine());
  }

  stop(): void {
    if (this.reader) this.aligner.stop();
    else this.reading.abort();
  }

  /** Runs work that must tidy up after itself: closing aborts it, and waits for it. */
  runJob(job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const running = job(this.closing.signal);
    this.jobs = Promise.allSettled([this.jobs, running]);
    return running;
  }

  async close(): Promise<void> {
    this.reading.abort();
    this.closing.abort();
    await Promise.all([this.aligner.terminate(), this.work, this.jobs]);
    this.reader?.pair.close();
  }

  private get status(): Status {
    const pair = this.reader?.pair;
    const input = pair && { masks: pair.masks.list, notes: pair.notes };
    const status = { activity: this.activity, input, summary: this.reported?.summary, warning: this.warning };
    return isWorking(status) && !status.summary ? { ...status, estimate: this.estimate } : status;
  }

  private run(work: () => Promise<Outline>): void {
    this.work = work()
      .then(async (outline) => {
        this.adopt(outline);
        this.enter({ kind: 'idle' });
        // Nothing is left to refine, and the aligner's memory is most of what a comparison holds.
        if (isExact(outline.alignment)) await this.aligner.terminate();
      })
      .catch((error: unknown) => {
        const { a, b } = this.request;
        this.enter(
          error === this.reading.signal.reason ? { kind: 'cancelled' } : failure(memoryFailure(a.name, b.name, error)),
        );
        return this.aligner.terminate();
      });
  }

  private adopt(outline: Outline): void {
    if (this.reader) this.reported = nextResult(this.reported, this.reader, outline);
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

  private enter(activity: Activity): void {
    this.activity = activity;
    this.report();
  }

  private report(): void {
    clearTimeout(this.reportTimer);
    this.reportTimer = undefined;
    this.onStatus(this.status);
  }
}

/** Lines are read again long after they were compared, and the file may have been rewritten by then. */
function sealed(source: Source): Source {
  return source.kind === 'file' ? { ...source, sealed: true } : source;
}
