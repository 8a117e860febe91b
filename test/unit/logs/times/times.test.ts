import assert from 'node:assert/strict';
import { readTimes } from '../../../../src/logs/times/readTimes';
import { FORMATS } from '../masks/formats';
import { RUNS } from '../masks/formats/noise';
import { print, routine } from '../masks/formats/script';

/** The seconds from the first time to each line's, or null for a line that is skipped. */
async function secondsOf(lines: string[]) {
  const times: (number | null)[] = lines.map(() => null);
  let first;
  await readTimes([lines], (time, line) => (times[line - 1] = (time - (first ??= time)) / 1e9));
  return times;
}

const [HOUR, DAY] = [3600, 86_400];

/** Each is 17:04:05 UTC on 1 March 2026, and maybe a fraction. */
const SAME_MOMENT = {
  0: [
    '2026-03-01T18:04:05+01:00 ready',
    '2026-03-01 22:34:05 +0530 IST ready',
    '2026-03-01 09:04:05 PST ready',
    '2026-03-01 17:04:05,500,ok',
    '"2026-03-01","17:04:05","ready"',
    '"3/1/26","17:04:05","ready"',
    'March 1, 2026 at 5:04:05 PM ready',
    '2026-03-01_17-04-05 ready',
    '01.03.2026 5:04:05 PM ready',
    '[Sunday, March 1st, 2026 17:04:05 UTC] ready',
    'Sun Mar  1 18:04:05 CET 2026 ready',
    'Sun, 01 Mar 2026 19:04:05 GMT+2 ready',
    'Mar  1 17:04:05 host sshd[1]: ready',
    '10.0.0.1 - frank [01/Mar/2026:10:04:05 -0700] "GET /"',
    '01-Mar-26 17.04.05 ready',
    '20260301170405 ready',
    '20260301T170405Z ready',
    '260301 170405 ready',
    '2026-03-01 17:04:05 -12 degrees',
    '2026-03-01 14:04:05 -03 [7] LOG',
    '[1765432109876543210] 2026-03-01 17:04:05 ready',
    '1772384645 expired 2020-01-01 00:00:00',
    '\x1b[32m2026-03-01 17:04:05\x1b[0m ready',
    'web-1  | 2026-03-01 17:04:05 ready',
    '  INFO [main] 2026-03-01 17:04:05 ready',
    '{"msg":"due 2020-01-01 00:00:00","time":"2026-03-01T17:04:05Z"}',
    'date=2026-03-01 time=17:04:05 ready',
  ],
  0.125: [
    '2026/03/01 17:04:05,125 ready',
    '[Sun Mar 01 17:04:05.125 2026] [core]',
    '20260301-17:4:5:125|ready',
    '20260301170405125 ready',
    '03-01 17:04:05.125 412 413 I Tag',
    'E0301 17:04:05.125000 7 main.go:12]',
    'level=info ts=1772384645.125',
    '1772384645125000000 ready',
  ],
};

/** Lines, each with its seconds since the first. */
const LOGS: Record<string, Record<string, number | null>> = {
  'nanoseconds apart': { '2026-03-01T17:04:05.000000002Z': 0, '2026-03-01T17:04:05.000000001Z': -1e-9 },
  'noon and midnight': { '3/1/2026 12:00:00 AM': 0, '3/1/2026 12:00:00 PM': 12 * HOUR },
  'New Year, with a straggler': {
    'Dec 31 23:59:58 a': 0,
    'Jan  1 00:00:00 b': 2,
    'Dec 31 23:59:59 c': 1,
    'Jan  1 00:00:01 d': 3,
  },
  'a clock reset in summer': { 'Aug  1 00:00:00': 0, 'Jan  1 00:00:00': 153 * DAY, 'Aug  1 00:00:01': 1 },
  'midnight, with a straggler': { '23:59:58 a': 0, '00:00:00 b': 2, '23:59:59 c': 1, '00:00:01 d': 3 },
  'a long silence': { '06:00:00 a': 0, '21:00:00 b': 15 * HOUR },
  'day first': { '28/02/2026 10:00': 0, '01/03/2026 10:00': DAY },
  'month first': { '02/28/2026 10:00': 0, '03/01/2026 10:00': DAY },
  'year first': { '17/06/30 10:00:00': 0, '17/07/01 10:00:00': DAY },
  uptime: { '[    9.500000] usb': 0, '[   12.000000] usb': 2.5 },
  'a stopwatch': { '00:59.5 a': 0, '01:01.0 b': 1.5 },
  'dates alone': { '2026-03-01,a': 0, '2026-03-03,b': 2 * DAY },
  'quoted dates': {
    '2026-03-01 17:04:05 ERROR token expired at 2020-01-01 00:00:00': 0,
    'Caused by: expired at 2020-01-01 00:00:00': null,
    'Expires: 2020-01-01 00:00:00': null,
    'it was not valid [2020-01-01 00:00:00]': null,
    '    2020-01-01 00:00:00 row': null,
    '\tat main.c:12:30': null,
    '2020-01-01 was the day': null,
    '00:00:07 elapsed': null,
    ' 2020-01-01 00:00:00 | 7': null,
    '{"id":1,"date":"2020-01-01T00:00:00Z"}': null,
    '2026-03-01 17:04:06 INFO ready': 1,
  },
  'words in the header': {
    'alpha api 2026-03-01 17:04:05 ready': 0,
    'the token had expired on 2020-01-01 00:00:00': null,
    'beta api 2026-03-01 17:04:06 ready': 1,
  },
  'no times': { 'main.c:12:30: version 1.2.3 may fail': null, 'size=1073741824 00:11:22:33:44:55 10.1.12.7': null },
};

describe('times of lines', () => {
  for (const [fraction, lines] of Object.entries(SAME_MOMENT))
    for (const line of lines)
      it(`reads ${JSON.stringify(line)}`, async () =>
        assert.deepEqual(await secondsOf(['2026-03-01 17:04:05 start', line]), [0, Number(fraction)]));

  for (const [name, log] of Object.entries(LOGS))
    it(name, async () => assert.deepEqual(await secondsOf(Object.keys(log)), Object.values(log)));

  it('finds the headers among many more quoted times', async () => {
    const rows = Array(200).fill('  created 2020-01-01 00:00:00');
    const times = await secondsOf(['2026-03-01 17:04:05 rows:', ...rows, '2026-03-01 17:04:06 done']);
    assert.deepEqual(times, [0, ...rows.map(() => null), 1]);
  });

  it('stays in order when the day turns out to come first long after the start', async () => {
    const days = Array.from({ length: 15 }, (_, day) => `${day + 1}/03/2026 10:00:00`);
    const times = await secondsOf(days.flatMap((line) => Array(2500).fill(line)));
    assert.ok(times.every((time, at) => time !== null && time >= (times[at - 1] ?? 0)));
  });

  it('finds every line of the formats that masks know in order', async () => {
    const failing: string[] = [];
    for (const [name, format] of Object.entries(FORMATS)) {
      const lines = print(format, RUNS.first, routine(60));
      const times = await secondsOf(lines);
      if (!times.every((time, at) => time !== null && time >= (times[at - 1] ?? 0)) || !times.at(-1))
        failing.push(name);
    }
    // The `times` mask does not know these either.
    assert.deepEqual(failing, ['padded counters', 'an odd clock', 'a hexadecimal tick count']);
  });
});
