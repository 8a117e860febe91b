// Reads the value of a time, in the forms that the `times` mask hides.
import { FOREIGN_MONTH_NAMES, MONTH_NAMES, monthNamed } from '../vocabulary/dates';
import { anyOf } from '../vocabulary/words';
import { GLOG_LETTERS } from '../vocabulary/levels';
import { bareClockAt, clockAfterDate, matchAt, nanosecondsOf, type Clock } from './clocks';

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

export const MONTH = anyOf([...MONTH_NAMES, ...FOREIGN_MONTH_NAMES]);
/** The dot of a short name, as in `3 déc. 2026`. */
const MONTH_DOT = String.raw`(?:\.(?=[-/]| \d))?`;
const YEAR = String.raw`19[7-9]\d|20\d\d`;
const DAY = String.raw`3[01]|[12]\d|0?[1-9]`;
const [MM, DD] = ['0[1-9]|1[0-2]', String.raw`0[1-9]|[12]\d|3[01]`];
const ORDINAL = '(?:st|nd|rd|th)?';

interface DateForm {
  readonly pattern: RegExp;
  /** What each group captures: year, month, day, or a separator. */
  readonly groups: string;
  /** The form is a date only if a clock follows, since alone it could be any number. */
  readonly needsClock?: boolean;
  readonly isAmbiguous?: boolean;
}

function form(source: string, groups: string, traits?: Partial<DateForm>): DateForm {
  return { pattern: new RegExp(source, 'iy'), groups, ...traits };
}

const { raw } = String;
const DATE_FORMS = [
  form(raw`(${YEAR})([-/.])(1[0-2]|0?[1-9]|${MONTH})\2(${DAY})(?!\d)`, 'y-md'),
  form(raw`(${YEAR}) (${MONTH}) +(${DAY})(?!\d)`, 'ymd'),
  form(
    raw`(${MONTH})[-/.,]? *(${DAY})(?!\d)${ORDINAL}(?:(?:[-/.,] *| +)(${YEAR})(?!\d)|[-/.](\d\d)(?![\d:]))?`,
    'mdyy',
  ),
  form(
    raw`(${DAY})(?:[-/ ]|\. ?)(${MONTH})(?!\w)${MONTH_DOT}(?! +\d\d? )(?:[-/.,]? *(${YEAR})(?!\d)|[-/.](\d\d)(?!\d))?`,
    'dmyy',
  ),
  form(raw`(${DAY})([-/.])(${DAY})\2(${YEAR})(?!\d)`, 'm-dy', { isAmbiguous: true }),
  form(raw`(\d\d?)([-/.])(${DAY})(?:\2(\d\d))?(?!\d)`, 'm-dy', { isAmbiguous: true, needsClock: true }),
  form(raw`(${YEAR})(${MM})(${DD})(?=\D|$|\d{4}(?:\d\d(?:\d{3})*)?(?!\d))`, 'ymd'),
  form(raw`(\d\d)(${MM})(${DD})(?!\d)`, 'ymd', { needsClock: true }),
  form(raw`[${GLOG_LETTERS}](${YEAR})?(${MM})(${DD})(?= )`, 'ymd', { needsClock: true }),
  form(raw`(${MONTH})[-/.,]? *(${YEAR})\b`, 'my'),
];

/** What stands between a date and its clock, which may be in the next column. */
const JOINT = /(?:,? at |T|[-:_,;|"[\] \t]{1,5})?(?=\d)/iy;
const LATE_YEAR = new RegExp(raw` (${YEAR})(?!\S*\w)`, 'y');

/** Seconds from 2008 to 2039, then any thousandths. */
const EPOCH = /((?:1[2-9]|2[01])\d{8})((?:\d{3}){0,3})(?:\.(\d+))?(?!\w)/y;
const UPTIME = /(?<=\[ *)(\d+)\.(\d{3,})\]/y;

/** Two-digit years from here on are in the last century. */
const FIRST_SHORT_YEAR = 70;

export function fullYear(year: number): number {
  return year >= 100 ? year : year + (year >= FIRST_SHORT_YEAR ? 1900 : 2000);
}

/** The time that starts at `start`, if one does. */
export function stampAt(line: string, start: number): Stamp | undefined {
  for (const dateForm of DATE_FORMS) {
    const stamp = datedStampAt(dateForm, line, start);
    if (stamp) return stamp;
  }
  const clock = bareClockAt(line, start);
  if (clock) return { kind: 'clock', ...timeOf(clock) };
  const count = matchAt(EPOCH, line, start) ?? matchAt(UPTIME, line, start);
  if (!count) return undefined;
  const kind = count[0].endsWith(']') ? 'uptime' : 'dated';
  return { kind, seconds: Number(count[1]), nanoseconds: nanosecondsOf(count.slice(2).join('')) };
}

function datedStampAt(dateForm: DateForm, line: string, start: number): Stamp | undefined {
  const match = matchAt(dateForm.pattern, line, start);
  if (!match) return undefined;
  const end = start + match[0].length;
  const joint = matchAt(JOINT, line, end)?.[0];
  const clock = joint === undefined ? undefined : clockAfterDate(line, end + joint.length, joint === '');
  const field = (name: string): string | undefined =>
    match[dateForm.groups.indexOf(name) + 1] ?? match[dateForm.groups.lastIndexOf(name) + 1];
  // Many foreign months are English words too.
  const needsClock = dateForm.needsClock || FOREIGN_MONTH_NAMES.includes(field('m')?.toLowerCase() ?? '');
  if (!clock && (needsClock || /\w/.test(line.charAt(end)))) return undefined;

  const namedMonth = monthNamed(field('m') ?? '');
  const hasLateYear = clock && !field('y') && namedMonth !== undefined;
  const year = hasLateYear ? matchAt(LATE_YEAR, line, clock.end)?.[1] : field('y');
  const date: CalendarDate = {
    year: year === undefined ? undefined : Number(year),
    month: namedMonth ?? Number(field('m')),
    day: dateForm.groups.includes('d') ? Number(field('d')) : 1,
    likelyOrder: dateForm.isAmbiguous ? (field('-') === '.' ? 'dmy' : 'mdy') : undefined,
  };
  if (!clock) return { kind: 'day', date, seconds: 0, nanoseconds: 0 };
  return { kind: year ? 'dated' : 'yearless', date, ...timeOf(clock) };
}

function timeOf({ seconds, nanoseconds, zoneSeconds }: Clock): Omit<Stamp, 'kind'> {
  return { seconds, nanoseconds, zoneSeconds };
}
