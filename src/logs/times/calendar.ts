import { fullYear, type CalendarDate } from './stamps';

export const DAY_SECONDS = 86_400;

/** The year of dates that have none. It is a leap year, so that 29 February exists. */
const STAND_IN_YEAR = 2000;

/** An order costs the sum of its steps between dates. A date that is impossible in it costs as much as a century. */
const IMPOSSIBLE_COST = 100 * 365 * DAY_SECONDS;

const ORDERS = ['mdy', 'dmy', 'ymd'] as const;
type Order = (typeof ORDERS)[number];

/**
 * Turns dates into seconds. `03/04/26` is read in the order under which the log's dates have moved least so far. When
 * the best order changes, later dates are shifted to carry on from the earlier ones, which cannot be read again.
 */
export class Calendar {
  private readonly costs = { mdy: 0, dmy: 0, ymd: 0 };
  private order?: Order;
  private previous?: CalendarDate;
  private shift = 0;

  /** Learns the order from the log's first dates, which the caller then passes to `secondsOf` like the rest. */
  constructor(sample: readonly CalendarDate[]) {
    for (const date of sample) this.secondsOf(date);
    this.previous = undefined;
    this.shift = 0;
  }

  /** Seconds from 1970 to the start of a date, or NaN if the date does not exist. */
  secondsOf(date: CalendarDate): number {
    if (!date.likelyOrder) return read(date, 'mdy');
    const { previous = date, costs, order = date.likelyOrder } = this;
    if (ORDERS.every((each) => Number.isNaN(read(date, each)))) return NaN;
    for (const each of ORDERS) {
      const step = Math.abs(read(date, each) - read(previous, each));
      costs[each] += Number.isNaN(step) ? IMPOSSIBLE_COST : step;
    }
    this.order = ORDERS.reduce((best, each) => (costs[each] < costs[best] ? each : best), order);
    this.shift += read(previous, order) - read(previous, this.order) || 0;
    this.previous = date;
    return read(date, this.order) + this.shift;
  }
}

function read({ year, month, day }: CalendarDate, order: Order): number {
  if (order === 'mdy') return startOfDay(year, month, day);
  if (order === 'dmy') return startOfDay(year, day, month);
  return year === undefined ? NaN : startOfDay(month, day, year);
}

function startOfDay(year: number | undefined, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1 || day > 31) return NaN;
  return Date.UTC(fullYear(year ?? STAND_IN_YEAR), month - 1, day) / 1000;
}
