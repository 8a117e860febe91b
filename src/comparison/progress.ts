/** How far refining has got. Both figures are estimates. */
export interface Progress {
  /** From 0 to 1. It never falls. */
  readonly fraction: number;
  readonly secondsLeft: number;
}

/** The time between reports, and before the first one, so that the pace is known and quick work reports nothing. */
const PROGRESS_INTERVAL_MILLISECONDS = 500;

/** A duration is given in minutes or hours from this many on, where rounding changes it by a quarter at most. */
const MIN_LARGE_UNITS = 2;

/** Turns the work that an aligner has done, and what it expects to be left, into reports of progress. */
export class ProgressMeter {
  private readonly startedAt: number;
  private reportedAt: number;
  private fraction = 0;

  constructor(
    private readonly aligner: { readonly workToExact: number },
    private readonly onProgress: (progress: Progress) => void,
    private readonly now = (): number => performance.now(),
  ) {
    this.startedAt = this.reportedAt = now();
  }

  /** Reports if it is time to. No timer fires in a thread that aligns, so call this from the budget's polling. */
  poll(workSpent: number): void {
    const now = this.now();
    if (now < this.reportedAt + PROGRESS_INTERVAL_MILLISECONDS || workSpent === 0) return;
    this.reportedAt = now;
    const workLeft = this.aligner.workToExact;
    if (workLeft === Infinity) return;
    const workPerSecond = (1000 * workSpent) / (now - this.startedAt);
    this.fraction = Math.max(this.fraction, workSpent / (workSpent + workLeft));
    this.onProgress({ fraction: this.fraction, secondsLeft: workLeft / workPerSecond });
  }
}

/** `40%, about 12 s left`. It stops short of 100%, since the work is still going on. */
export function describeProgress({ fraction, secondsLeft }: Progress): string {
  return `${Math.min(99, Math.floor(fraction * 100))}%, about ${describeDuration(secondsLeft)} left`;
}

function describeDuration(seconds: number): string {
  const [minutes, hours] = [seconds / 60, seconds / 3600];
  if (hours >= MIN_LARGE_UNITS) return `${Math.round(hours)} h`;
  return minutes >= MIN_LARGE_UNITS ? `${Math.round(minutes)} min` : `${Math.max(1, Math.round(seconds))} s`;
}
