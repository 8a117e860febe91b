/** Times are near each other within this share of the period: two hours of a day, or a month of a year. */
const NEARBY_SHARE = 1 / 12;

/** Counts the days of a log with no dates, or the years of one with no years. */
export class Cycle {
  private offset = 0;
  private previous = NaN;
  private beforeWrap = NaN;

  constructor(private readonly period: number) {}

  /** Adds the days or years that have passed. A step back by over half the period starts a new one. */
  unwrap(seconds: number): number {
    const { period, previous } = this;
    const step = seconds + this.offset - previous;
    if (step < -period / 2 && step >= -period) {
      this.offset += period;
      this.beforeWrap = previous;
    } else if (step > period / 2 && this.isFromPreviousPeriod(seconds + this.offset - period)) {
      this.offset -= period;
    }
    return (this.previous = seconds + this.offset);
  }

  /** True for a late line from just before the wrap, and for the line after one stray time that looked like a wrap. */
  private isFromPreviousPeriod(seconds: number): boolean {
    return [this.previous, this.beforeWrap].some((known) => Math.abs(seconds - known) < this.period * NEARBY_SHARE);
  }
}
