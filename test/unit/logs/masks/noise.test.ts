import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { parseMaskList } from '../../../../src/logs/masks/names';
import { clock, compareRuns, NOUNS, type Runs, stamped, steps, times, verdict } from '../runs';
import type { Random } from '../../../../src/support/random';

const story = (bad: boolean) => [...steps(40), verdict(bad)];
const entry = (bad: boolean, msg: string, at: number) => {
  const fields = Object.entries({ time: clock(bad, at), level: 'info', msg, shard: at % 3 });
  return bad ? fields.sort() : fields;
};

describe('only the last line is a change, in a log with', () => {
  const LOGS: Record<string, Runs> = {
    'a bar after the time': (bad) => story(bad).map((line, at) => `${clock(bad, at)} | ${line}`),
    'tabs and no level': (bad) => story(bad).map((line, at) => `0\t${clock(bad, at).slice(11, -1)}\tRobot: ${line}`),
    'French months': (bad) =>
      story(bad).map(
        (line, at) => `${bad ? 'déc. 03' : 'févr. 21'} ${clock(bad, at * 999).slice(11, 19)} box: ${line}`,
      ),
    'no header at all': (bad) => [
      `workspace is /tmp/job${bad ? 7731 : 1840}`,
      `Time elapsed: ${bad ? 4.31 : 3.92} sec`,
      ...story(bad),
    ],
    'one timed message among plain ones': (bad, random) => [
      ...steps(30),
      ...times(4, () => `  duration_ms: ${(random.next() * 9).toFixed(5)}`),
      verdict(bad),
    ],
    "its program's name before the level": (bad) => [
      `npm http fetch ${bad ? 5 : 8}ms (hit)`,
      ...story(bad).map((line) => `npm info ${line}`),
    ],
    'JSON keys in another order': (bad) =>
      story(bad).map((line, at) => JSON.stringify(Object.fromEntries(entry(bad, line, at)))),
    'logfmt keys in another order': (bad) =>
      story(bad).map((line, at) =>
        entry(bad, `"${line}"`, at)
          .map((pair) => pair.join('='))
          .join(' '),
      ),
    'progress counters': (bad) =>
      stamped(bad, [
        ...times(21, (at) => `Fetching: ${at * 5}% (${at * (bad ? 21 : 20)}/${bad ? 420 : 400})`),
        ...story(bad),
      ]),
    'transfer rates': (bad) =>
      stamped(bad, [
        `Got a.tar (20 kB at ${bad ? 42 : 45} kB/s)`,
        `4.3/4.3 MB ${bad ? 179.6 : 16.8} MB/s`,
        ...story(bad),
      ]),
    'durations that one run prints': (bad) =>
      stamped(bad, [`✓ adds${bad ? ' (1 ms)' : ''}`, `✓ sorts${bad ? '' : ' 312ms'}`, ...story(bad)]),
    'generated classes': (bad) => stamped(bad, [`handler shop.Cart$$Lambda$${bad ? 413 : 398} is set`, ...story(bad)]),
  };
  for (const [name, runs] of Object.entries(LOGS))
    it(name, async () => {
      const { hunks, linesA } = await compareRuns(runs);
      assert.deepEqual(hunks, [[linesA - 1, linesA, linesA - 1, linesA]]);
    });
});

describe('a mask hides no', () => {
  const LOGS: Record<string, Runs> = {
    'version under the key of some pids': (bad) =>
      stamped(bad, [
        `node: ${bad ? 'v20.19.0' : 'v22.14.0'}`,
        ...times(9, (at) => `node: ${(bad ? 1932 : 1870) + at * 37}`),
        ...steps(20),
      ]),
    'version that reads like a date': (bad) =>
      stamped(bad, [`image version: ${bad ? '20260412.1' : '20260405.1'}`, ...steps(20)]),
    'number where another message has noise': (bad, random) =>
      stamped(bad, [`${bad ? 5 : 3} replicas run`, ...times(12, () => `${random.below(900)} modules`), ...steps(40)]),
    'number where nearly all other lines have noise': (bad, random) =>
      stamped(bad, [`${bad ? 5 : 3} replicas run`, ...times(40, () => `${random.below(900)} modules loaded`)]),
    'setting after the word that ids follow elsewhere': (bad, random) =>
      stamped(bad, [
        `keeping the last batch ${bad ? 7 : 9} days`,
        ...times(12, () => `sent batch ${random.below(1e5)}`),
        ...steps(40),
      ]),
  };
  for (const [name, runs] of Object.entries(LOGS))
    it(name, async () => assert.deepEqual((await compareRuns(runs)).hunks, [[0, 1, 0, 1]]));
});

describe('what is no log gets no masks:', () => {
  const hourly = (bad: boolean, at: number) =>
    clock(bad, at * 3_600_000)
      .slice(0, 19)
      .replace('T', ' ');
  const FILES: Record<string, Runs> = {
    'readings between blanks': (_, random) =>
      times(50, (at) => `${hourly(false, at)}  ${random.next().toFixed(3)}  ${random.below(99)}`),
    'a listing': (bad) => NOUNS.map((noun, at) => `-rw-r--r-- 1 root root 4096 ${hourly(bad, at)} ${noun}.txt`),
    "an archive's listing": (bad) => NOUNS.map((noun, at) => `  1234  ${hourly(bad, at)}  ${noun}.txt`),
    'a table of texts with a few new times': (bad) =>
      steps(50).map((line, at) => `${at}\t${hourly(bad && at < 3, at)}\t${line}`),
    'prose about durations': (bad) => [
      ...steps(20),
      `then wait for ${bad ? 5 : 10} seconds`,
      `and bake it for ${bad ? 20 : 25} minutes`,
    ],
    'settings in YAML': (bad) => ['server:', `  timeout: ${bad ? 1 : 30}s`, '  interval: 0.5s', '  name: shop'],
    'settings in words': (bad) => ['defaults', `  timeout connect ${bad ? 1 : 5}s`, '  timeout client 500ms'],
    subtitles: (bad) =>
      steps(9).flatMap((line, at) => [`${at + 1}`, `00:0${at}:0${Number(bad)},000 --> 00:0${at}:09,500`, line, '']),
    'a script that logs': (bad) => ['#!/bin/sh', 'echo INFO starting', `sleep ${bad ? 50 : 5}s`, 'echo INFO done'],
    'constants named as levels': (bad) => ['#define DEBUG 1', '#define INFO 2', `#define MASK 0x00ff000${Number(bad)}`],
    'a guide that quotes tests': (bad) => ['# Guide', `Ends 202${Number(bad)}-01-01.`, '    ✓ adds', '    ✓ removes'],
    'a changelog': (bad) => times(4, (at) => `2025-0${at + 1}-0${1 + Number(bad)} version 1.${at}: faster totals`),
    'records with a date': (bad) => NOUNS.map((name) => JSON.stringify({ name, date: `2025-01-0${1 + Number(bad)}` })),
    'settings that end in an error': (bad) => ['host: shop', 'wait: 5s', `error: it is ${bad ? 'down' : 'not up'}`],
    'chosen names in the temporary folder': (bad) =>
      ['copy the list to', 'then install from'].map((text) => `${text} /tmp/${bad ? 'dev' : 'prod'}.txt`),
    'a script that exits': (bad) => [...steps(20), bad ? 'exit 1' : 'exit 0', bad ? 'sys.exit(1)' : 'sys.exit(0)'],
  };
  for (const [name, runs] of Object.entries(FILES))
    it(name, async () => assert.deepEqual((await compareRuns(runs)).masks, []));

  it('and a note names the flag that would help', async () => {
    const { notes } = await compareRuns(FILES['a listing']);
    assert.match(notes.join(), /^With --masks times /);
    const masked = await compareRuns(FILES['a listing'], { masks: parseMaskList('times') });
    assert.deepEqual([masked.hunks, masked.notes], [[], []]);
  });
});

describe('output with no header is a log, and names its failure:', () => {
  const took = (random: Random) => (1 + random.next()).toFixed(2);
  const OUTPUTS: Record<string, Runs> = {
    'a line for each test': (bad) =>
      NOUNS.map((noun) => `test ${noun} ... ${bad && noun === 'fern' ? 'FAILED' : 'ok'}`),
    'a dot for each test': (bad, random) => [
      ...[`shop.py ....${bad ? 'F' : '.'}....`, ...(bad ? ['E   assert fern == 7'] : [])],
      `===== ${bad ? '1 failed, 8' : 9} passed in ${took(random)}s =====`,
    ],
    'numbered steps': (bad, random) => [
      ...NOUNS.map((noun, at) => `#3 ${at}.${100 + random.below(900)} Collecting ${noun}`),
      ...(bad ? ['#3 15.307 error: no wheel for fern', ...steps(9).map((line) => `#4 ${line}`)] : []),
    ],
    'an error at the end': (bad) => [...steps(9), ...(bad ? ["KeyError: no 'fern' in the table"] : [])],
  };
  for (const [name, runs] of Object.entries(OUTPUTS)) {
    it(name, async () => {
      assert.match((await compareRuns(runs)).summary, /^New error .*fern/m);
      assert.deepEqual((await compareRuns((_, random) => runs(false, random))).hunks, []);
    });
  }
});

describe('a line that a carriage return overwrites', () => {
  const redrawn =
    (filler: string[]): Runs =>
    (bad) => [
      ...filler,
      times(bad ? 30 : 12, (at) => `working ${NOUNS[at % 2]}`).join('\r'),
      ...stamped(bad, story(bad)),
    ];

  it('is ignored, and line numbers stay', async () => {
    for (const options of [{}, { ignoreCase: true }]) {
      const { hunks, ignoredA, ignoredB } = await compareRuns(redrawn([]), options);
      assert.deepEqual([hunks, ignoredA, ignoredB], [[[52, 53, 70, 71]], 11, 29]);
    }
  });

  it('is ignored in a later chunk too', async () => {
    const filler = times(6000, (at) => `${clock(false, at)} INFO ${'idle '.repeat(20)}`);
    assert.deepEqual((await compareRuns(redrawn(filler))).hunks, [[6052, 6053, 6070, 6071]]);
  });

  it('counts where that is how lines end, or with the mask off', async () => {
    const ended = (end: string) => compareRuns((bad) => [stamped(bad, story(bad)).join(end)]);
    const off = await compareRuns(redrawn([]), { masks: parseMaskList('-redraws') });
    assert.deepEqual([(await ended('\r\r\n')).ignoredB, (await ended('\r')).ignoredB, off.ignoredB], [0, 0, 0]);
  });
});

describe('the order of keys', () => {
  const keys = fc.constantFrom('a', 'ab', 'b', 'id');
  const values = fc.constantFrom('x', 'y,"b":', '}', 1, ['x', 'y'], ['y', 'x']);
  const objects = fc.dictionary(keys, fc.oneof(values, fc.dictionary(keys, values, { maxKeys: 2 })), { maxKeys: 3 });
  const reversed = (value) =>
    typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(
          Object.entries(value)
            .reverse()
            .map(([key, each]) => [key, reversed(each)]),
        )
      : value;

  it('makes JSON lines equal just where their objects are', () =>
    fc.assert(
      fc.asyncProperty(objects, objects, async (first, second) => {
        for (const other of [first, second]) {
          const { matched } = await compareRuns((bad) => [JSON.stringify(bad ? reversed(other) : first)], {
            masks: parseMaskList('key-order'),
          });
          assert.equal(
            matched === 1,
            isDeepStrictEqual(JSON.parse(JSON.stringify(first)), JSON.parse(JSON.stringify(other))),
          );
        }
      }),
      { numRuns: 40 },
    ));
});
