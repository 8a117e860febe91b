// The value of a time of day, with its fraction and zone.
import { TimeField } from '../../kernels/text/contract';
import { HALF_DAYS, ZONES } from '../vocabulary/zones';
import type { TimeFields } from './timeFields';

interface Clock {
  /** Since midnight, in UTC if a zone is given. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** How far the zone is ahead of UTC. */
  readonly zoneSeconds: number;
}

const NANOSECOND_DIGITS = 9;
const MILLISECOND_DIGITS = 3;

const OFFSET = /([+-])(\d\d?):?(\d\d)?/;

export function nanosecondsOf(decimals: string): number {
  return Number(decimals.slice(0, NANOSECOND_DIGITS).padEnd(NANOSECOND_DIGITS, '0'));
}

export function clockOf(fields: TimeFields): Clock {
  const [first = 0, second = 0] = [fields.number(TimeField.Hours), fields.number(TimeField.Minutes)];
  const third = fields.number(TimeField.Seconds);
  const fraction = fields.text(TimeField.Fraction);
  const nanoseconds = fraction ? nanosecondsOf(decimalsOf(fraction)) : 0;
  // A stopwatch's `12:34.5` counts minutes and seconds.
  if (third === undefined && fraction && !fields.has(TimeField.Month))
    return { seconds: first * 60 + second, nanoseconds, zoneSeconds: 0 };

  const suffixes = fields.text(TimeField.Suffixes).toUpperCase();
  const names = suffixes.match(/[A-Z]+/g) ?? [];
  const half = names.find((name) => name in HALF_DAYS);
  const hours = half && first <= 12 ? (first % 12) + HALF_DAYS[half] : first;
  const zoneSeconds = minutesEast(suffixes, names) * 60;
  return { seconds: (hours * 60 + second) * 60 + (third ?? 0) - zoneSeconds, nanoseconds, zoneSeconds };
}

/** After a colon come milliseconds, padded or not. A second group, as in `.125.500`, is microseconds. */
function decimalsOf(fraction: string): string {
  const [first, second = ''] = fraction.match(/\d+/g) ?? [''];
  if (fraction[0] === ':') return first.padStart(MILLISECOND_DIGITS, '0');
  return first.length === MILLISECOND_DIGITS ? first + second : first;
}

/** An offset outweighs the name of a zone, which may have several meanings. */
function minutesEast(suffixes: string, names: readonly string[]): number {
  const [, sign, hours, minutes = 0] = OFFSET.exec(suffixes) ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return ZONES[names.find((name) => name in ZONES) ?? 'UTC'] * 60;
}
