// Every word of a table means the same to everything that reads it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MAX_KEYWORD_LENGTH, MAX_KEYWORDS } from '../../../../src/kernels/text/contract';
import { FOREIGN_MONTHS, MONTHS, WEEKDAY_NAMES } from '../../../../src/logs/vocabulary/dates';
import { kernelModule } from '../../../../src/logs/vocabulary/kernelModule';
import { LEVEL_KEYS, TIME_KEYS, WEAK_TIME_KEYS } from '../../../../src/logs/vocabulary/keys';
import { AMBIGUOUS_LEVEL_NAMES, LEVELS } from '../../../../src/logs/vocabulary/levels';
import { HTTP_STATUSES } from '../../../../src/logs/vocabulary/statuses';
import { DURATION_UNITS } from '../../../../src/logs/vocabulary/units';
import { CASELESS_ZONES, ZONES } from '../../../../src/logs/vocabulary/zones';
import { compareRuns, isLog, marked, secondsOf, unmarked } from './consumers';

const STEPS = ['opened', 'read', 'parsed', 'checked', 'stored', 'indexed', 'sent', 'closed'];

const logOf = (line: (step: string, index: number) => string) => STEPS.map(line);

describe('every level', () => {
  for (const { names, letter, number, severity, isInGlog } of LEVELS) {
    for (const name of names) {
      it(name, async () => {
        const run = (took: number) => logOf((step) => `${name} order ${step} in ${took}ms by the shop`);
        assert.ok((await compareRuns(run(5), run(8))).areEqual, 'makes a log, which gets masks');

        const other = name === 'INFO' ? 'DEBUG' : 'INFO';
        const timed = (level: string) => logOf((step, at) => `17:04:0${at} ${level} order ${step}`);
        const { areEqual, newSeverities } = await compareRuns(timed(other), timed(name));
        assert.ok(!areEqual, 'is never learned as noise');
        assert.deepEqual([...new Set(newSeverities)], [severity]);

        const lines = ['2026-03-01 17:04:05 start', `${name} 2026-03-01 17:04:06 ready`];
        assert.deepEqual(await secondsOf(lines), [0, 1], 'may stand before the time');
      });
    }

    it(`${letter} and ${number}`, async () => {
      const logcat = `‹03-01 17:04:05.125› ‹412 413› ${letter} Shop: ready`;
      const glog = `${letter}‹0301 17:04:05.125000› ‹412› main.go:12] ready`;
      for (const line of [logcat, ...(isInGlog ? [glog] : []), `{"level":${number},"msg":"ready"}`]) {
        assert.equal(marked(unmarked(line)), line);
        assert.deepEqual((await compareRuns(['start'], [unmarked(line)])).newSeverities, [severity], line);
      }
    });
  }

  it('that is also an ordinary word makes no log of settings or of a table', () => {
    for (const name of AMBIGUOUS_LEVEL_NAMES.map((each) => each.toLowerCase())) {
      assert.equal(isLog(logOf((step) => `${name}: ${step}`)), false, name);
      assert.equal(isLog(logOf((_, at) => `2026-03-01 17:04:0${at},probe,${name}`)), false, name);
    }
  });
});

describe('every HTTP status', () => {
  const run = (status: string) => logOf((_, at) => `2026-03-01 17:04:0${at} GET /orders ${status}`);

  for (const status of HTTP_STATUSES.filter((each) => each !== '200')) {
    it(`shows when 200 turns into ${status}`, async () => {
      const severity = { 4: 'warning', 5: 'error' }[status[0]] ?? 'info';
      assert.deepEqual(await compareRuns(run('200'), run(status)), { areEqual: false, newSeverities: [severity] });
    });
  }
});

describe('every key', () => {
  it('of a time makes a log, and tells which time is the entry’s', async () => {
    for (const key of [...TIME_KEYS, ...WEAK_TIME_KEYS]) {
      const lines = [5, 6].map((second) => `{"due":"2020-01-01T00:00:00Z","${key}":"2026-03-01T17:04:0${second}Z"}`);
      assert.deepEqual([isLog(lines), await secondsOf(lines)], [true, [0, 1]], key);
    }
  });

  it('that is weak gives way to another', async () => {
    for (const key of WEAK_TIME_KEYS) {
      const lines = [5, 6].map((second) => `{"${key}":"2020-01-01T00:00:00Z","ts":"2026-03-01T17:04:0${second}Z"}`);
      assert.deepEqual(await secondsOf(lines), [0, 1], key);
    }
  });

  it('of a level makes a log, and gives the severity', async () => {
    for (const key of LEVEL_KEYS) {
      const line = `{"${key}":"crit","msg":"full"}`;
      assert.deepEqual([isLog([line]), (await compareRuns(['start'], [line])).newSeverities], [true, ['error']], key);
    }
  });
});

describe('every unit of time', () => {
  it('makes a duration', () => {
    for (const unit of DURATION_UNITS) assert.equal(marked(`after 15 ${unit}`), `after ‹15 ${unit}›`);
  });
});

// The kernel finds times for the mask, and src/logs/times reads their values. This holds the two grammars together.
describe('the mask hides the whole of a time, and order reads its value,', () => {
  interface Parts {
    weekday: string;
    day: number;
    month: string;
    year: number;
    clock: string;
    zone: string;
  }

  const LAYOUTS: ((parts: Parts) => string)[] = [
    (t) => `${t.weekday}, ${t.day} ${t.month} ${t.year} ${t.clock} ${t.zone}`,
    (t) => `${t.weekday} ${t.month} ${t.day} ${t.clock} ${t.zone} ${t.year}`,
    (t) => `${t.month} ${t.day}, ${t.year} ${t.clock} ${t.zone}`,
    (t) => `${t.day}/${t.month}/${t.year}:${t.clock} ${t.zone}`,
    (t) => `${t.day}-${t.month}-${t.year} ${t.clock}.000 ${t.zone}`,
    (t) => `${t.year}-${t.month}-${t.day} ${t.clock} ${t.zone}`,
    (t) => `${t.year} ${t.month} ${t.day} ${t.clock} ${t.zone}`,
  ];
  const CASES = [(name: string) => name, (name: string) => name[0].toUpperCase() + name.slice(1)];

  const months = MONTHS.flatMap((names, index) =>
    [...names, ...FOREIGN_MONTHS[index]].map((name) => ({ name, index })),
  );
  const times = fc.record({
    weekday: fc.constantFrom(...WEEKDAY_NAMES),
    day: fc.integer({ min: 1, max: 28 }),
    month: fc.constantFrom(...months),
    year: fc.integer({ min: 1970, max: 2099 }),
    second: fc.nat(86_399),
    zone: fc.constantFrom(...Object.keys(ZONES)),
    layout: fc.constantFrom(...LAYOUTS),
    spell: fc.constantFrom(...CASES),
  });
  type Time = typeof times extends fc.Arbitrary<infer Value> ? Value : never;

  async function assertBothRead({ weekday, day, month, year, second, zone, layout, spell }: Time) {
    const clock = new Date(second * 1000).toISOString().slice(11, 19);
    const stamp = layout({ weekday: spell(weekday), day, month: spell(month.name), year, clock, zone });
    assert.equal(marked(`${stamp} ready`), `‹${stamp}› ready`);
    const [, read] = await secondsOf(['1970-01-01 00:00:00 start', `${stamp} ready`]);
    assert.equal(Math.round(read), Date.UTC(year, month.index, day) / 1000 + second - ZONES[zone] * 3600, stamp);
  }

  const forEvery = <Part extends keyof Time>(part: Part, values: readonly Time[Part][]) =>
    it(`with every ${part}`, async () => {
      for (const value of values) {
        const property = fc.asyncProperty(times, (time) => assertBothRead({ ...time, [part]: value }));
        await fc.assert(property, { numRuns: 10 });
      }
    });

  forEvery('month', months);
  forEvery('weekday', WEEKDAY_NAMES);
  forEvery('zone', Object.keys(ZONES));
  forEvery('layout', LAYOUTS);

  it('and neither takes the start of the message for a zone', async () => {
    const names = Object.keys(ZONES).filter((zone) => !CASELESS_ZONES.includes(zone));
    for (const word of [...names.flatMap((name) => CASES.map((spell) => spell(name.toLowerCase()))), '-12', '+10']) {
      const line = `‹2026-03-01 17:04:06› ${word} today`;
      assert.equal(marked(unmarked(line)), line);
      assert.deepEqual(await secondsOf(['2026-03-01 17:04:05 start', unmarked(line)]), [0, 1], word);
    }
  });
});

describe("the kernel's keywords", () => {
  it('are refused where its table could not hold them', () => {
    assert.throws(() => kernelModule({ MONTHS: ['mar'], ZONES: ['MAR'] }), /'mar' has two meanings/);
    assert.throws(() => kernelModule({ MONTHS: ['é'.repeat(MAX_KEYWORD_LENGTH)] }), /too long/);
    assert.throws(() => kernelModule({ KEYS: [...Array(MAX_KEYWORDS + 1).keys()].map(String) }), /has room for/);
  });
});
