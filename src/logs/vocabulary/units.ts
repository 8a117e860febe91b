// The units that follow a number.
import { words } from './words';

/** The micro sign and the Greek mu look alike, and both are in use. */
export const SECOND_SYMBOLS = words('ns us \u00b5s \u03bcs ms s');

export const DURATION_UNITS = [
  ...SECOND_SYMBOLS,
  ...words(`
    m h nsec usec msec sec secs min mins nanos micros millis
    nanoseconds microseconds milliseconds millisecond second seconds minute minutes hour hours
  `),
];

export const AMOUNT_UNITS = words('B kB KB MB bytes rows items');
