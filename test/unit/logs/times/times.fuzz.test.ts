import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readTimes } from '../../../../src/logs/times/readTimes';
import { masksNamed } from '../masks/fuzzLines';

const MINUTE = 60_000;

const pad = (value: number) => String(value).padStart(2, '0');
const iso = (time: number) => new Date(time).toISOString();
const offsetOf = (east: number, joint: string) =>
  `${east < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(east) / 60))}${joint}${pad(Math.abs(east) % 60)}`;

function partsOf(time: number) {
  const [weekday, day, month, year, clock] = new Date(time).toUTCString().split(/,? /);
  return { weekday, day, month, year, clock };
}

/** Each prints a whole second, in a zone that is `east` minutes from UTC if it can say so. `Date` is the reference. */
const FORMS: Record<string, (time: number, east: number) => string> = {
  ISO: (time) => iso(time),
  'ISO with an offset': (time, east) => iso(time + east * MINUTE).replace('Z', offsetOf(east, ':')),
  log4j: (time) => iso(time).replace('T', ' ').replace('.', ',').slice(0, -1),
  compact: (time) => iso(time).replace(/[-:]|\.000/g, ''),
  'all digits': (time) => iso(time).replace(/\D/g, ''),
  HTTP: (time) => new Date(time).toUTCString(),
  Apache(time, east) {
    const { day, month, year, clock } = partsOf(time + east * MINUTE);
    return `${day}/${month}/${year}:${clock} ${offsetOf(east, '')}`;
  },
  ctime(time) {
    const { weekday, day, month, year, clock } = partsOf(time);
    return `${weekday} ${month} ${day.replace(/^0/, ' ')} ${clock} ${year}`;
  },
  'twelve hours'(time) {
    const { day, month, year, clock } = partsOf(time);
    const hour = Number(clock.slice(0, 2));
    return `${month} ${day}, ${year} ${hour % 12 || 12}${clock.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`;
  },
  'twelve hours, as Java prints them': (time, east) =>
    FORMS['twelve hours'](time, east).replace(/ (?=[AP]M)/, '\u202f'),
  'a short offset': (time) => `${new Date(time + 120 * MINUTE).toUTCString()}+2`,
  'epoch seconds': (time) => String(time / 1000),
  'epoch milliseconds': (time) => String(time),
};

const times = fc.integer({ min: Date.UTC(2009, 0) / 1000, max: Date.UTC(2037, 0) / 1000 }).map((time) => time * 1000);
const zones = fc.constantFrom(0, 60, 330, 345, 600, 840, -210, -480, -660, -720);
const entries = fc.array(fc.tuple(times, zones), { minLength: 2, maxLength: 6 });

describe('a time printed from a Date', () => {
  const masks = masksNamed(['times']);
  for (const [name, print] of Object.entries(FORMS)) {
    it(`is read back and masked whole: ${name}`, async () => {
      const property = fc.asyncProperty(entries, fc.nat(6), async (log, cut) => {
        const stamps = log.map(([time, east]) => print(time, east));
        const lines = stamps.map((stamp) => `${stamp} ready`);
        const read: number[] = [];
        await readTimes([lines.slice(0, cut), lines.slice(cut)], (time) => read.push(time));
        assert.deepEqual(
          read.map((time) => Math.round((time - read[0]) / 1e6)),
          log.map(([time]) => time - log[0][0]),
        );
        stamps.forEach((stamp, at) => assert.deepEqual(masks.spansOf(lines[at]), [[0, stamp.length]], stamp));
      });
      await fc.assert(property, { numRuns: 60 });
    });
  }
});
