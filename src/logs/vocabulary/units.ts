// The units that follow a number.
import { words } from './words';

/** The micro sign and the Greek mu look alike, and both are in use. */
export const SECOND_SYMBOLS = words('ns us \u00b5s \u03bcs ms s');

const SECONDS_BY_UNIT = scaled([
  ['ns nsec nanos nanoseconds', 1e-9],
  ['us \u00b5s \u03bcs usec micros microseconds', 1e-6],
  ['ms msec millis millisecond milliseconds', 1e-3],
  ['s sec secs second seconds', 1],
  ['m min mins minute minutes', 60],
  ['h hour hours', 3600],
]);

const BYTES_BY_UNIT = scaled([
  ['b bytes', 1],
  ['kb', 1e3],
  ['kib', 2 ** 10],
  ['mb', 1e6],
  ['mib', 2 ** 20],
  ['gb', 1e9],
  ['gib', 2 ** 30],
  ['tb', 1e12],
  ['tib', 2 ** 40],
]);

const BITS_A_SECOND_BY_UNIT = scaled([
  ['bps', 1],
  ['kbps', 1e3],
  ['mbps', 1e6],
  ['gbps', 1e9],
]);

export const DURATION_UNITS = [...SECONDS_BY_UNIT.keys()];
export const SIZE_UNITS = [...BYTES_BY_UNIT.keys()];
export const RATE_UNITS = [...BITS_A_SECOND_BY_UNIT.keys()];

export const AMOUNT_UNITS = words('B kB KB MB bytes rows items');

/** A unit in seconds, bytes or bits a second. Takes any case. */
export function scaleOf(unit: string): number | undefined {
  const name = unit.toLowerCase();
  return SECONDS_BY_UNIT.get(name) ?? BYTES_BY_UNIT.get(name) ?? BITS_A_SECOND_BY_UNIT.get(name);
}

function scaled(table: readonly (readonly [names: string, scale: number])[]): Map<string, number> {
  return new Map(table.flatMap(([names, scale]) => words(names).map((name) => [name, scale] as const)));
}
