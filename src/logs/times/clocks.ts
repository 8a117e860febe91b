// Times of day, with their fractions and zones.
import { anyOf } from '../vocabulary/words';
import { CASELESS_ZONES, HALF_DAYS, UTC_NAMES, ZONES } from '../vocabulary/zones';

export interface Clock {
  /** Since midnight, in UTC if a zone is given. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** How far the zone is ahead of UTC. */
  readonly zoneSeconds: number;
  readonly end: number;
}

const UTC = anyOf(UTC_NAMES);
const ZONE_NAME = anyOf([...Object.keys(ZONES), ...CASELESS_ZONES.map((name) => name.toLowerCase())]);
const HALF_DAY = anyOf(Object.keys(HALF_DAYS)).replace(/[A-Z]/g, (letter) => `[${letter}${letter.toLowerCase()}]`);

const NANOSECOND_DIGITS = 9;

/** Each form captures hours, minutes and seconds. A bare clock must not be a line and column, or a MAC address. */
const BARE = new RegExp(
  String.raw`(\d{1,3}):([0-5]\d)(?::([0-5]\d|60)(?!\d|:\w\w:)|(?= ?${HALF_DAY}\b|Z\b| ${UTC}))`,
  'y',
);
const STOPWATCH = /()(\d{1,3}):([0-5]\d)(?=\.\d)/y;
const AFTER_DATE = [
  /(\d{1,3}):([0-5]?\d)(?::([0-5]?\d|60))?(?!\d)/y,
  /(\d\d?)[.-]([0-5]?\d)[.-]([0-5]?\d|60)(?!\d)/y,
  /([01]\d|2[0-3])([0-5]\d)([0-5]\d|60)(?!\d)/y,
];
const JOINED = /([01]\d|2[0-3])([0-5]\d)(?:([0-5]\d|60)|(?!\d))/y;

/** A second's fraction. A comma may instead start a column. After a colon come milliseconds, padded or not. */
const FRACTION = /\.(\d{3}[.,]\d{3}(?![\d,])|\d+)|,((?:\d{3})+)(?![\d,])|:(\d{1,3})(?!\d)|(\d+)/y;

/** A clock's suffixes, as in `PM +0100 CET` and `GMT+1`, but not a message that starts with `-12`. */
const ZONE = new RegExp(
  String.raw`(?:[ \u202f]?(${HALF_DAY})\b)?` +
    String.raw`(?:(?: ?${UTC}(?=[+-])|(?=[+-]\d\d)| (?=[+-](?:0\d|1\d:?\d\d)))([+-])(0?\d|1[0-4])(?::?(00|15|30|45))?(?!\w|\.\d))?` +
    String.raw`(?: ?(${ZONE_NAME})\b)?`,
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
      zoneSeconds: minutesEast(zone) * 60,
      end: ZONE.lastIndex,
    };
  }
  return undefined;
}

function decimalsOf([, afterDot, afterComma, afterColon, joined]: RegExpExecArray): string {
  return afterDot?.replace(/[.,]/, '') ?? afterComma ?? afterColon?.padStart(3, '0') ?? joined;
}

function hourOfDay(hour: number, half?: string): number {
  return !half || hour > 12 ? hour : (hour % 12) + HALF_DAYS[half.toUpperCase()];
}

function minutesEast([sign, hours, minutes, name]: (string | undefined)[]): number {
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes ?? 0));
  return name ? ZONES[name.toUpperCase()] * 60 : 0;
}
