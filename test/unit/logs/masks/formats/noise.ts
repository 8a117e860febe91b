// All that differs between two runs of a program that behaves the same way.
import { Random } from '../../../../../src/support/random';

/** Another year, month, weekday and half of the day; and days, hours, ids and counters of other widths. */
export const RUNS = {
  first: { seed: 11, start: Date.UTC(2025, 10, 24, 15, 42, 7), pid: 28417, uptime: 86211, counter: 48210 },
  second: { seed: 12, start: Date.UTC(2026, 2, 4, 8, 59, 51), pid: 912, uptime: 93, counter: 975 },
};

export type Run = (typeof RUNS)['first'];
export type Noise = ReturnType<ReturnType<typeof noiseOf>>;

const HEX = '0123456789abcdef';
const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const THREADS = 4;
const MAX_PAUSE_MS = 900;

export const pad = (value: number | string, width: number, filler = ' ') => String(value).padStart(width, filler);

/** Returns a function that gives the noise of one line after another. */
export function noiseOf(run: Run) {
  const random = new Random(run.seed);
  const spell = (letters: string, length: number) => {
    let word = '';
    while (word.length < length) word += letters[random.below(letters.length)];
    return word;
  };
  const hex = (length: number) => spell(HEX, length);
  const token = (length: number) => spell(BASE62, length);
  const [runToken, runHex] = [token(10), hex(12)];
  let [elapsed, counter] = [0, run.counter];

  return () => {
    elapsed += 1 + random.below(MAX_PAUSE_MS);
    counter += 1 + random.below(3);
    const microseconds = pad(random.below(1000), 3, '0');
    const epochMs = run.start + elapsed;
    const date = new Date(epochMs);
    const iso = date.toISOString();
    const [year, mm, dd, hh, min, sec, ms] = iso.split(/\D/);
    const [weekday, , month] = date.toUTCString().split(/,? /);
    // One literal: spreading this many fields is slow enough to dominate the tests.
    // prettier-ignore
    return {
      epochMs, iso, year, mm, dd, hh, min, sec, ms, weekday, month, runToken, runHex, hex, token, elapsed, counter,
      pid: run.pid,
      date: `${year}-${mm}-${dd}`,
      time: `${hh}:${min}:${sec}`,
      day: Number(dd),
      hour12: Number(hh) % 12 || 12,
      half: Number(hh) < 12 ? 'AM' : 'PM',
      us: ms + microseconds,
      uptime: (run.uptime + elapsed / 1000).toFixed(3) + microseconds,
      tid: run.pid + 1 + random.below(THREADS),
      took: Math.ceil(2000 ** random.next()),
      ip: `10.${random.below(256)}.${random.below(256)}.${1 + random.below(254)}`,
      port: 32768 + random.below(28000),
      uuid: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
    };
  };
}
