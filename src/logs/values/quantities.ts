import { countWhile } from '../../support/binarySearch';
import { scaleOf } from '../vocabulary/units';

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;
/** The lookbehind keeps a long string of digits from being scanned again from each digit. */
const AMOUNT = /(?<!\d)(\d+(?:\.\d+)?)(?::(\d\d))? ?([\p{L}]+)/gu;

/** Logs repeat their values, and parsing one takes far longer than looking it up. */
const known = new Map<string, number>();
const MAX_KNOWN = 4096;

/** The size of `12`, `1.5 MB/s`, `2m30s` or `08:44 min`, in seconds or bytes if its unit is known. Otherwise NaN. */
export function quantityOf(text: string): number {
  let size = known.get(text);
  if (size === undefined) {
    if (known.size === MAX_KNOWN) known.clear();
    known.set(text, (size = parseQuantity(text)));
  }
  return size;
}

function parseQuantity(text: string): number {
  if (NUMBER.test(text)) return Number(text);
  let [sum, length] = [0, 0];
  // `matchAll` would copy the pattern for each value.
  for (let match; (match = AMOUNT.exec(text));) {
    const [amount, number, sixtieths = '0', unit] = match;
    sum += (Number(number) + Number(sixtieths) / 60) * (scaleOf(unit) ?? (text.includes('/') ? 1 : NaN));
    length += amount.length;
  }
  return length > 0 && length === text.split('/')[0].length ? sum : NaN;
}

/** The chance that a random one of `b` is above a random one of `a`, with ties counted half. */
export function shareAbove(a: readonly number[], b: readonly number[]): number {
  const sorted = Float64Array.from(a).sort();
  let wins = 0;
  for (const y of b) {
    const below = countWhile(sorted.length, (at) => sorted[at] < y);
    const above = sorted.length - countWhile(sorted.length, (at) => sorted[at] <= y);
    wins += below - above;
  }
  return (1 + wins / (a.length * b.length)) / 2;
}

/**
 * How far `y` is above `x`, as a share of the one nearer to 0. A zero may be a rounded small value, so it divides as 1.
 */
export function relativeChange(x: number, y: number): number {
  return (y - x) / (Math.min(Math.abs(x), Math.abs(y)) || 1);
}
