// The value of a time, from the fields that the kernel has found in it.
import { TimeField } from '../../kernels/text/contract';
import { monthNamed } from '../vocabulary/dates';
import { clockOf, nanosecondsOf } from './clocks';
import { MAX_TIME_LENGTH, TimeFields } from './timeFields';

/** Times of different kinds cannot be compared, except `dated` with `yearless`. A `day` has no clock. */
export type StampKind = 'dated' | 'yearless' | 'clock' | 'uptime' | 'day';

export interface CalendarDate {
  readonly year?: number;
  readonly month: number;
  readonly day: number;
  /** For a date such as `03/04/26`, which could be read in another order: the one to try first. */
  readonly likelyOrder?: 'mdy' | 'dmy';
}

export interface Stamp {
  readonly kind: StampKind;
  readonly date?: CalendarDate;
  /** Since the start of the date. With no date, since midnight, 1970 or boot. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** Added to `seconds`, it gives the clock as it is written. */
  readonly zoneSeconds?: number;
}

const EPOCH_DIGITS = 10;

/**
 * Text between a date and its clock, such as ` at ` or `","`. The kernel's grammar stops there, since the `times` mask
 * must hide no word and no column's edge. To read both parts as one time, the text is replaced with a blank.
 */
const DATE_CLOCK_GAP = /(?<=^.{0,24}\d)(?:,? at |[-:_, \t]{0,2}[;|"[\]][-:_,;|"[\] \t]{0,4})(?=\d)/;

/** Two-digit years from here on are in the last century. */
const FIRST_SHORT_YEAR = 70;

let fields: TimeFields | undefined;

export function fullYear(year: number): number {
  return year >= 100 ? year : year + (year >= FIRST_SHORT_YEAR ? 1900 : 2000);
}

/** The time that starts at `start`, if one does. */
export function stampAt(line: string, start: number): Stamp | undefined {
  const stamp = matchStamp(line, start);
  if (stamp && stamp.kind !== 'day') return stamp;
  const rest = line.slice(start, start + MAX_TIME_LENGTH);
  const joined = DATE_CLOCK_GAP.test(rest) ? matchStamp(rest.replace(DATE_CLOCK_GAP, ' '), 0) : undefined;
  return joined?.date && joined.kind !== 'day' ? joined : stamp;
}

function matchStamp(line: string, start: number): Stamp | undefined {
  let before = start - 1;
  while (line[before] === ' ') before--;
  return (fields ??= new TimeFields()).match(line, start, line[before] === '[') ? stampOf(fields) : undefined;
}

function stampOf(fields: TimeFields): Stamp {
  if (fields.has(TimeField.Epoch)) {
    const digits = fields.text(TimeField.Epoch).replace('.', '');
    const nanoseconds = nanosecondsOf(digits.slice(EPOCH_DIGITS));
    return { kind: 'dated', seconds: Number(digits.slice(0, EPOCH_DIGITS)), nanoseconds };
  }
  if (fields.has(TimeField.Uptime)) {
    const [seconds, decimals] = fields.text(TimeField.Uptime).split('.');
    return { kind: 'uptime', seconds: Number(seconds), nanoseconds: nanosecondsOf(decimals) };
  }
  if (!fields.has(TimeField.Month)) return { kind: 'clock', ...clockOf(fields) };
  const date = dateOf(fields);
  if (!fields.has(TimeField.Hours)) return { kind: 'day', date, seconds: 0, nanoseconds: 0 };
  return { kind: date.year === undefined ? 'yearless' : 'dated', date, ...clockOf(fields) };
}

function dateOf(fields: TimeFields): CalendarDate {
  const month = fields.number(TimeField.Month);
  // The kernel calls a date's first short number its month, but it may be the day or the year. Dots suggest the day.
  const separator = month === undefined ? undefined : fields.separatorAfterFirst(TimeField.Month);
  return {
    year: fields.number(TimeField.Year),
    month: month ?? monthNamed(fields.text(TimeField.Month)) ?? NaN,
    day: fields.number(TimeField.Day) ?? 1,
    likelyOrder: separator === undefined ? undefined : separator === '.' ? 'dmy' : 'mdy',
  };
}
