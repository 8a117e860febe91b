import type { ThreadPool } from './threads/threadPool';

/** A unit of work is one plain inner-loop step, about 4 ns. Plans start from this rate, and the clock enforces them. */
export const WORK_PER_MILLISECOND = 250_000;

/** Work between two checks of the clock and the cancel flag. */
const POLL_INTERVAL = 20_000;

/**
 * A limit that is left out does not apply. With `work` alone, the result is the same on any machine and under any load.
 */
export interface Limits {
  readonly milliseconds?: number;
  readonly work?: number;
  readonly isCancelled?: () => boolean;
  /** Threads that may help. They change how soon a result comes, and never the result. */
  readonly pool?: ThreadPool;
}

/** The measured rate is a moving average over about this many units of work. */
const RATE_WINDOW = 10_000_000;

/** How fast this machine has been working. Weighted by work, so that a pause between steps hardly counts. */
class WorkRate {
  private measured = WORK_PER_MILLISECOND;
  private work = 0;
  private time = performance.now();

  get workPerMillisecond(): number {
    return this.measured;
  }

  update(work: number, time: number): void {
    if (work - this.work < POLL_INTERVAL) return;
    const latest = Math.min(WORK_PER_MILLISECOND, (work - this.work) / (time - this.time));
    this.measured += (latest - this.measured) * Math.min(1, (work - this.work) / RATE_WINDOW);
    this.work = work;
    this.time = time;
  }
}

/** What an algorithm may still spend. When it runs out, the algorithm returns the best that it has. */
export class Budget {
  readonly pool?: ThreadPool;
  private readonly deadline: number;
  private readonly workLimit: number;
  private readonly isCancelled?: () => boolean;
  private readonly rate: WorkRate;
  private workSpent = 0;
  private nextPoll = 0;
  private stopped = false;

  constructor(
    { milliseconds = Infinity, work = Infinity, isCancelled, pool }: Limits = {},
    private readonly parent?: Budget,
  ) {
    this.deadline = Math.min(performance.now() + milliseconds, parent?.deadline ?? Infinity);
    this.pool = pool ?? parent?.pool;
    this.rate = parent?.rate ?? new WorkRate();
    this.workLimit = Math.min(work, parent?.unspentWork ?? Infinity);
    this.isCancelled = isCancelled;
  }

  /** Records work. False once the budget is exhausted. Cheap enough for a loop over lines. */
  spend(work: number): boolean {
    this.record(work);
    return this.workSpent < this.nextPoll ? !this.stopped : !this.exhausted;
  }

  get exhausted(): boolean {
    this.nextPoll = Math.min(this.workSpent + POLL_INTERVAL, this.workLimit);
    const now = performance.now();
    if (!this.parent) this.rate.update(this.workSpent, now);
    this.stopped ||=
      this.workSpent >= this.workLimit ||
      now >= this.deadline ||
      (this.isCancelled?.() ?? false) ||
      (this.parent?.exhausted ?? false);
    return this.stopped;
  }

  /** Whether the deadline has passed or the caller has cancelled. Running out of work does not count. */
  get isInterrupted(): boolean {
    return (
      performance.now() >= this.deadline || (this.isCancelled?.() ?? false) || (this.parent?.isInterrupted ?? false)
    );
  }

  get spent(): number {
    return this.workSpent;
  }

  /** What is left of the limit on work, whatever the clock says. */
  get unspentWork(): number {
    return Math.min(this.workLimit - this.workSpent, this.parent?.unspentWork ?? Infinity);
  }

  /** The work that is likely to fit in what is left, for planning. Infinite when there is no limit. */
  get remainingWork(): number {
    if (this.exhausted) return 0;
    const inTime = (this.deadline - performance.now()) * this.rate.workPerMillisecond;
    return Math.max(0, Math.min(this.unspentWork, inTime));
  }

  /** A budget for one step: a share of what is left, and at most `maxWork`. What it spends counts here too. */
  slice(share: number, maxWork = Infinity): Budget {
    const milliseconds = (this.deadline - performance.now()) * share;
    return new Budget({ milliseconds, work: Math.min(this.unspentWork * share, maxWork) }, this);
  }

  /** A separate budget for a step that must run even with no work left. The deadline and cancellation still apply. */
  beyond(work: number): Budget {
    return new Budget({ work, pool: this.pool, isCancelled: () => this.isInterrupted });
  }

  private record(work: number): void {
    this.workSpent += work;
    this.parent?.record(work);
  }
}
