// Times of day, with their fractions and zones.

export interface Clock {
  /** Since midnight, in UTC if a zone is given. */
  readonly seconds: number;
  readonly nanoseconds: number;
  readonly end: number;
}

/** Hours east of UTC. Of the names with several meanings, `BST` is British, `CST` American and `IST` Indian. */
// prettier-ignore
const ZONES: Readonly<Record<string, number>> = {
  Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, IST: 5.5,
  HKT: 8, SGT: 8, JST: 9, KST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7,
};

const NANOSECOND_DIGITS = 9;

/** Each captures hours, minutes and seconds. A bare clock must not be a line and a column, or a MAC address. */
const BARE = /(\d{1,3}):([0-5]\d)(?::([0-5]\d|60)(?!\d|:\w\w:)|(?= ?[AaPp][Mm]\b|Z\b| UTC| GMT))/y;
const STOPWATCH = /()(\d{1,3}):([0-5]\d)(?=\.\d)/y;
const AFTER_DATE = [
  /(\d{1,3}):([0-5]?\d)(?::([0-5]?\d|60))?(?!\d)/y,
  /(\d\d?)[.-]([0-5]?\d)[.-]([0-5]?\d|60)(?!\d)/y,
  /([01]\d|2[0-3])([0-5]\d)([0-5]\d|60)(?!\d)/y,
];
const JOINED = /([01]\d|2[0-3])([0-5]\d)(?:([0-5]\d|60)|(?!\d))/y;

/** A comma may instead start the next column. After a colon come milliseconds, which some loggers do not pad. */
const FRACTION = /\.(\d{3}[.,]\d{3}(?![\d,])|\d+)|,((?:\d{3})+)(?![\d,])|:(\d{1,3})(?!\d)|(\d+)/y;

/** As in `PM +0100 CET` and `GMT+1`, but not a message that starts with `-12`. */
const ZONE = new RegExp(
  String.raw`(?:[ \u202f]?([AaPp])[Mm]\b)?` +
    String.raw`(?:(?: ?(?:UTC|GMT)(?=[+-])|(?=[+-]\d\d)| (?=[+-](?:0\d|1\d:?\d\d)))([+-])(0?\d|1[0-4])(?::?(00|15|30|45))?(?!\w|\.\d))?` +
    String.raw`(?: ?(${Object.keys(ZONES).join('|')}|z|utc|gmt)\b)?`,
  'y',
);

export function matchAt(pattern: RegExp, line: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(line);
}

export function nanosecondsOf(decimals: string): number {
  return Number(decimals.slice(0, NANOSECOND_DIGITS).padEnd(NANOSECOND_DIGITS, '0'));
}

export function bareClockAt(line: string, start: number): Clock | undefined {
  return clockAt([BARE, STOPWATCH], line, start);
}

/** After a date, looser forms are safe too. A clock that is joined to the date's digits is all digits itself. */
export function clockAfterDate(line: string, start: number, isJoined: boolean): Clock | undefined {
  return clockAt(isJoined ? [JOINED] : AFTER_DATE, line, start);
}

function clockAt(forms: readonly RegExp[], line: string, start: number): Clock | undefined {
  for (const form of forms) {
    const match = matchAt(form, line, start);
    if (!match) continue;
    const [, hours, minutes, seconds = '0'] = match;
    const fraction = matchAt(FRACTION, line, form.lastIndex);
    const [, half, ...zone] = matchAt(ZONE, line, fraction ? FRACTION.lastIndex : form.lastIndex) ?? [];
    return {
      seconds: (hourOfDay(Number(hours), half) * 60 + Number(minutes) - minutesEast(zone)) * 60 + Number(seconds),
      nanoseconds: fraction ? nanosecondsOf(decimalsOf(fraction)) : 0,
      end: ZONE.lastIndex,
    };
  }
  return undefined;
}

function decimalsOf([, afterDot, afterComma, afterColon, joined]: RegExpExecArray): string {
  return afterDot?.replace(/[.,]/, '') ?? afterComma ?? afterColon?.padStart(3, '0') ?? joined;
}

function hourOfDay(hour: number, half?: string): number {
  return !half || hour > 12 ? hour : (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
}

function minutesEast([sign, hours, minutes, name]: (string | undefined)[]): number {
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes ?? 0));
  return name ? ZONES[name.toUpperCase()] * 60 : 0;
}
