// A log's first times show how deep in a line its headers keep their time, and of what kind that time is. A time that
// lies deeper, or is of another kind, is taken for a quotation in a message, and its line is skipped.
import { Calendar, DAY_SECONDS } from './calendar';
import { Cycle } from './cycle';
import { INDENTED_DEPTH, type FoundStamp } from './findStamp';
import type { Stamp, StampKind } from './stamps';

/** The headers' depth is this low quantile of all depths, since quoted times may far outnumber the headers. */
const HEADER_DEPTH_QUANTILE = 0.02;

/** Dates alone count only in a log that has next to no clocks. */
const DAY_WEIGHT = 0.1;

/** The extra depth that is allowed in headers with words before the time, since those vary in length. */
const EXTRA_HEADER_WORDS = 1;

const LEAP_YEAR_SECONDS = 366 * DAY_SECONDS;

/** Places the times of one log on one axis. A sample tells what its headers look like. */
export class Timeline {
  private readonly maxDepth: number;
  private readonly kind: StampKind;
  private readonly calendar: Calendar;
  private readonly days = new Cycle(DAY_SECONDS);
  private readonly years = new Cycle(LEAP_YEAR_SECONDS);
  /** The latest time with a year of its own. */
  private latestDated: number;
  private origin?: number;

  /** The sample must not be empty. */
  constructor(sample: readonly FoundStamp[]) {
    this.maxDepth = headerDepth(sample);
    const headers = sample.filter((found) => found.depth <= this.maxDepth).map(({ stamp }) => stamp);
    this.kind = mainKind(headers);
    const stamps = headers.filter(({ kind }) => kind === this.kind);
    this.calendar = new Calendar(stamps.map(({ date }) => date).filter((date) => date !== undefined));
    this.latestDated = this.absolute(stamps[0]);
  }

  /** Nanoseconds since the first time, since a double cannot count them from 1970. NaN if it is not the line's time. */
  place({ stamp, depth }: FoundStamp): number {
    const seconds = depth > this.maxDepth ? NaN : this.secondsOf(stamp);
    if (Number.isNaN(seconds)) return NaN;
    this.origin ??= seconds;
    return (seconds - this.origin) * 1e9 + stamp.nanoseconds;
  }

  private secondsOf(stamp: Stamp): number {
    if (this.kind === 'dated' && stamp.kind === 'yearless') return this.inNearestYear(stamp);
    if (this.kind === 'yearless' && stamp.kind === 'dated' && stamp.date)
      return this.years.unwrap(this.absolute(stamp, { year: undefined }));
    if (stamp.kind !== this.kind) return NaN;

    const seconds = this.absolute(stamp);
    if (Number.isNaN(seconds)) return NaN;
    if (stamp.kind === 'clock') return this.days.unwrap(seconds);
    return stamp.date && stamp.date.year === undefined ? this.years.unwrap(seconds) : (this.latestDated = seconds);
  }

  private inNearestYear(stamp: Stamp): number {
    const year = new Date(this.latestDated * 1000).getUTCFullYear();
    const yearsApart = Math.round((this.latestDated - this.absolute(stamp, { year })) / LEAP_YEAR_SECONDS);
    return this.absolute(stamp, { year: year + yearsApart });
  }

  private absolute({ date, seconds }: Stamp, change?: { readonly year?: number }): number {
    return seconds + (date ? this.calendar.secondsOf(change ? { ...date, ...change } : date) : 0);
  }
}

/** The depth up to which a time is a header's. Indented times and bare dates are ignored if two others exist. */
function headerDepth(sample: readonly FoundStamp[]): number {
  const likely = sample.filter(({ stamp, depth }) => depth < INDENTED_DEPTH && stamp.kind !== 'day');
  const depths = (likely.length > 1 ? likely : sample).map(({ depth }) => depth).sort((a, b) => a - b);
  const depth = depths[Math.floor(depths.length * HEADER_DEPTH_QUANTILE)];
  return depth === 0 ? 0 : depth + EXTRA_HEADER_WORDS;
}

function mainKind(stamps: readonly Stamp[]): StampKind {
  const weights = new Map<StampKind, number>();
  for (const { kind } of stamps) weights.set(kind, (weights.get(kind) ?? 0) + (kind === 'day' ? DAY_WEIGHT : 1));
  return [...weights].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
