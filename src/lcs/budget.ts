/** A unit of work is one plain inner-loop step, about 4 ns. The rate only turns time into plans; the clock enforces it. */
const WORK_PER_MILLISECOND = 250_000;

/** Work between two looks at the clock and the cancel flag. */
const POLL_INTERVAL = 20_000;

/** A limit that is left out does not apply. With `work` alone, a run is repeatable. */
export interface Limits {
  readonly milliseconds?: number;
  readonly work?: number;
  readonly isCancelled?: () => boolean;
}

/** What an algorithm may still spend. When it runs out, the algorithm returns the best that it has. */
export class Budget {
  private readonly deadline: number;
  private readonly workLimit: number;
  private readonly isCancelled?: () => boolean;
  private workSpent = 0;
  private nextPoll = 0;
  private stopped = false;

  constructor(
    { milliseconds = Infinity, work = Infinity, isCancelled }: Limits = {},
    private readonly parent?: Budget,
  ) {
    this.deadline = performance.now() + milliseconds;
    this.workLimit = work;
    this.isCancelled = isCancelled;
  }

  /** Records work and tells whether to carry on. Cheap enough for a loop over lines. */
  spend(work: number): boolean {
    this.record(work);
    return this.workSpent < this.nextPoll ? !this.stopped : !this.exhausted;
  }

  get exhausted(): boolean {
    this.nextPoll = Math.min(this.workSpent + POLL_INTERVAL, this.workLimit);
    this.stopped ||=
      this.workSpent >= this.workLimit ||
      performance.now() >= this.deadline ||
      (this.isCancelled?.() ?? false) ||
      (this.parent?.exhausted ?? false);
    return this.stopped;
  }

  get spent(): number {
    return this.workSpent;
  }

  /** The work that is likely to fit in what is left, for planning. Infinite when there is no limit. */
  get remainingWork(): number {
    if (this.exhausted) return 0;
    const inTime = (this.deadline - performance.now()) * WORK_PER_MILLISECOND;
    return Math.max(0, Math.min(this.workLimit - this.workSpent, inTime, this.parent?.remainingWork ?? Infinity));
  }

  /** A budget for one step: a share of what is left, and at most `maxWork`. What it spends counts here too. */
  slice(share: number, maxWork = Infinity): Budget {
    const milliseconds = (this.deadline - performance.now()) * share;
    return new Budget({ milliseconds, work: Math.min((this.workLimit - this.workSpent) * share, maxWork) }, this);
  }

  private record(work: number): void {
    this.workSpent += work;
    this.parent?.record(work);
  }
}
