// The names in dates. They are written in lower case, and read in any.
import { words } from './words';

/** The names of each month, from January. */
export const MONTHS = [
  'jan january',
  'feb february',
  'mar march',
  'apr april',
  'may',
  'jun june',
  'jul july',
  'aug august',
  'sep sept september',
  'oct october',
  'nov november',
  'dec december',
].map(words);

export const MONTH_NAMES = MONTHS.flat();

export const WEEKDAY_NAMES = words(`
  mon monday
  tue tues tuesday
  wed wednesday
  thu thur thurs thursday
  fri friday
  sat saturday
  sun sunday
`);

const MONTH_BY_NAME = new Map(MONTHS.flatMap((names, index) => names.map((name) => [name, index + 1] as const)));

/** From 1 to 12. */
export function monthNamed(name: string): number | undefined {
  return MONTH_BY_NAME.get(name.toLowerCase());
}
