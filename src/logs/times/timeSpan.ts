// Filters lines by a span of time that a person typed. Times are compared as the log writes them, with no zone applied.
import { InputError } from '../../support/inputError';
import { findStamp, INDENTED_DEPTH } from './findStamp';
import { fullYear, type Stamp } from './stamps';
import { DAY_SECONDS } from './calendar';

/** Either end may be empty. */
export interface TimeSpan {
  readonly from: string;
  readonly to: string;
}

interface Moment {
  /** As digits: 20260301, or 301 where the year is not known. */
  readonly date?: number;
  /** Since midnight, or since the start of a log that counts its own seconds. */
  readonly seconds: number;
}

const YEAR_STEP = 10_000;
const MONTHS = 12;

const TYPED = /^(?:(\d{4})-(\d\d)-(\d\d)[T ]*)?(?:(\d\d?):([0-5]\d)(?::([0-5]\d))?(?:[.,]\d+)?Z?)?$/;
const UP_TO_SECONDS = /^.{0,80}?(\d\d):(\d\d):(\d\d)/;

/** Tells whether each line of a log, given in order, lies in a span. A line without a time goes with the line above. */
export class SpanFilter {
  private readonly from?: Moment;
  private readonly to?: Moment;
  private isWithin = false;
  /** The last timed line up to its seconds. A line with the same prefix is of the same second, and needs no parsing. */
  private lastPrefix?: string;

  /** Throws an `InputError` that names an end that is no time. */
  constructor({ from, to }: TimeSpan) {
    this.from = parseEnd(from.trim(), false);
    this.to = parseEnd(to.trim(), true);
  }

  holds(line: string): boolean {
    if (this.lastPrefix !== undefined && line.startsWith(this.lastPrefix)) return this.isWithin;
    const found = findStamp(line);
    if (!found || found.depth >= INDENTED_DEPTH) return this.isWithin;
    const moment = momentOf(found.stamp);
    const [start, hours, minutes, seconds] = UP_TO_SECONDS.exec(line) ?? [];
    this.lastPrefix = secondsOf(hours, minutes, seconds) === moment.seconds ? start : undefined;
    return (this.isWithin = this.includes(moment));
  }

  private includes(moment: Moment): boolean {
    const { from, to } = this;
    const [isAfterStart, isBeforeEnd] = [!from || compare(moment, from) >= 0, !to || compare(moment, to) <= 0];
    const spansMidnight = from && to && !(from.date && moment.date) && from.seconds > to.seconds;
    return spansMidnight ? isAfterStart || isBeforeEnd : isAfterStart && isBeforeEnd;
  }
}

/** The later end takes in all of the minute or the day that it names. */
function parseEnd(text: string, isLater: boolean): Moment | undefined {
  if (text === '') return undefined;
  if (/^\d+(?:\.\d+)?$/.test(text)) return { seconds: Math.floor(Number(text)) };
  const match = TYPED.exec(text);
  if (!match) throw new InputError(`${text} is not a time. Type one such as 14:05, 14:05:30 or 2026-03-01 14:05.`);
  const last = isLater ? ['23', '59', '59'] : ['0', '0', '0'];
  const [, year, month, day, hours = last[0], minutes = last[1], seconds = last[2]] = match;
  return { date: year ? Number(year + month + day) : undefined, seconds: secondsOf(hours, minutes, seconds) };
}

function secondsOf(hours?: string, minutes?: string, seconds?: string): number {
  return (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
}

function momentOf({ kind, date, seconds, zoneSeconds = 0 }: Stamp): Moment {
  if (!date && kind === 'dated') {
    const day = new Date(seconds * 1000).toISOString().slice(0, 10);
    return { date: Number(day.replaceAll('-', '')), seconds: seconds % DAY_SECONDS };
  }
  if (!date) return { seconds: seconds + zoneSeconds };
  const isDayFirst = date.month > MONTHS || (date.likelyOrder === 'dmy' && date.day <= MONTHS);
  const [month, day] = isDayFirst ? [date.day, date.month] : [date.month, date.day];
  const year = date.year === undefined ? 0 : fullYear(date.year);
  return { date: year * YEAR_STEP + month * 100 + day, seconds: seconds + zoneSeconds };
}

/** Compares the years only if both moments have one, and the dates only if both have one. */
function compare(moment: Moment, end: Moment): number {
  const days = moment.date && end.date ? moment.date - (moment.date < YEAR_STEP ? end.date % YEAR_STEP : end.date) : 0;
  return days || moment.seconds - end.seconds;
}
