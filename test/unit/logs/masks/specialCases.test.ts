// Each input here is decided by one special case of detection or learning.
import assert from 'node:assert/strict';
import { parseMaskList } from '../../../../src/logs/masks/names';
import type { Random } from '../../../../src/support/random';
import { clock, compareRuns, NOUNS, type Runs, stamped, steps, times } from '../runs';

const edited = (lines: string[]) => (bad: boolean) => [...lines, bad ? 'one thing' : 'another thing'];

describe('times, levels and errors make no log of', () => {
  const FILES: Record<string, Runs> = {
    'indented statements with clocks': (bad) => NOUNS.map((noun) => `  wake(${noun}, 17:04:0${Number(bad)});`),
    'indented calls with a level': edited(NOUNS.map((noun) => `    setup(${noun}, level=verbose)`)),
    'settings among prose': edited(['defaults for the shop', 'timeout: 0.5s', 'interval: 1.5s']),
    'clocks far into the lines': edited(NOUNS.map((noun) => `${noun.repeat(400)} 17:04:05`)),
    'prose with days': edited(NOUNS.map((noun) => `${noun} is due Mar 3 at the latest`)),
    'Markdown that quotes a log': (bad) => ['# Guide', '```', ...stamped(bad, steps(9)), '```'],
    "a list of a compiler's errors": (bad) => [...steps(9), `main.c:3:1: error: no ${bad ? 'type' : 'name'},`],
    'code that ends in a field named error': (bad) => [...steps(9), `error: new ${bad ? 'Type' : 'Range'}Error(text),`],
    'code that ends in a count of tests': edited([...steps(9), 'check(3 tests, 0.25s);']),
  };
  for (const [name, runs] of Object.entries(FILES))
    it(name, async () => assert.deepEqual((await compareRuns(runs)).masks, []));
});

describe('a file is a log if its lines are', () => {
  const LINES: Record<string, (noun: string, at: number) => string> = {
    'behind a level in lower case': (noun) => `[info] compiling ${noun}`,
    'system calls': (noun) => `unlink("${noun}") = 0`,
    coloured: (noun) => `\x1b[32mbuilt\x1b[0m ${noun}`,
    'timed in words': (noun) => `built ${noun} in 2s`,
    'timed in brackets': (noun) => `built ${noun} (2s)`,
    'behind an epoch time and a colon': (noun, at) => `${1772384645 + at}: built ${noun}`,
    'cells with a level': (noun, at) => `${clock(false, at)}|INFO|built ${noun}`,
    'a time, a number and a field': (noun, at) => `${clock(false, at)} ${at} name=${noun}`,
  };
  for (const [name, line] of Object.entries(LINES))
    it(name, async () => assert.notDeepEqual((await compareRuns(edited(NOUNS.map(line)))).masks, []));
});

describe('learned masks leave', () => {
  const thrice = (text: string) => times(3, () => text);
  /** The lines that differ, and the lines that follow them. */
  const LOGS: Record<string, (bad: boolean, random: Random) => [changed: string[], rest: string[]]> = {
    'a round number': (bad) => [thrice(`the limit is ${bad ? 25000 : 15000}`), steps(40)],
    'a power of two': (bad) => [thrice(`the limit is ${bad ? 8192 : 4096}`), steps(40)],
    'versions with one dot': (bad) => [times(3, (at) => `plugin loaded at v${bad ? 2 : 1}.${at}`), steps(40)],
    'a name with a dot': (bad) => [[`running on ${bad ? 'py3.12rc1' : 'py3.11rc2'}`], steps(40)],
    'a name with numbers': (bad) => [[`the model is ${bad ? 'resnet50v2' : 'resnet18v1'}`], steps(40)],
    'a status that equals the pid': (bad) => [
      [`the reply was ${bad ? 500 : 404}`],
      steps(40).map((step) => `${step} pid=${bad ? 500 : 404}`),
    ],
    'a steady id under the key of random ones': (bad, random) => [
      [`using id=${bad ? 8 : 7}`],
      [...times(20, () => 'using id=7'), ...times(60, () => `sent id=${random.below(1e6)}`), ...steps(100)],
    ],
    'an exit code in a column of noise': (bad, random) => [
      [`exit ${Number(bad)}`],
      [...times(60, (at) => `${NOUNS[at % 5]} ${random.below(1e6)}`), ...steps(30)],
    ],
    'a setting in a column that mostly holds words': (bad) => [
      NOUNS.map((noun) => `keeps ${bad ? 750 : 250} ${noun}`),
      steps(40),
    ],
  };
  for (const [name, parts] of Object.entries(LOGS))
    it(name, async () => {
      let count = 0;
      const runs: Runs = (bad, random) => {
        const [changed, rest] = parts(bad, random);
        count = changed.length;
        return stamped(bad, [...changed, ...rest]);
      };
      const { linesA, matched } = await compareRuns(runs, { masks: parseMaskList('times,pids,learned') });
      assert.equal(linesA - matched, count);
    });

  it('a setting in the message of every JSON line', async () => {
    const runs: Runs = (bad) =>
      NOUNS.map((noun, at) => JSON.stringify({ time: clock(bad, at), msg: `keeps ${bad ? 750 : 250} ${noun}` }));
    assert.equal((await compareRuns(runs)).matched, 0);
  });

  it('a serial number in the message of every line', async () => {
    const item = (bad: boolean, at: number) => `item ${bad && at === 30 ? 77 : at} ${at % 3 ? 'sent' : 'kept'}`;
    const runs: Runs = (bad) => times(60, (at) => item(bad, at));
    assert.deepEqual((await compareRuns(runs, { masks: parseMaskList('learned') })).hunks, [[30, 31, 30, 31]]);
  });
});

describe('a few addresses are data', () => {
  it('even if the last lines have another', async () => {
    const lines = (bad: boolean) => times(200, (at) => `INFO sent to 10.0.0.${bad && at >= 195 ? 9 : at % 2}`);
    assert.equal((await compareRuns((bad) => stamped(bad, lines(bad)))).matched, 195);
  });
});

describe('learned masks hide', () => {
  const letters = (random: Random) => times(6, () => String.fromCharCode(103 + random.below(20))).join('');
  const base64 = (random: Random) => Buffer.from(times(24, () => random.below(256))).toString('base64');
  const LOGS: Record<string, Runs> = {
    'a pid after the level ERROR': (bad) =>
      steps(40).map((step, at) => `${at % 10 === 9 ? 'ERROR' : 'INFO'} ${bad ? 977 : 4121} --- ${step}`),
    "a header's pid within a message": (bad) =>
      [...steps(40), `killed ${bad ? 977 : 4121}`].map((line) => `${bad ? 977 : 4121} INFO ${line}`),
    "a host's name": (bad) => steps(40).map((step) => `${bad ? 'hazel' : 'birch'} cron: ${step}`),
    'a name under the key host': (bad) => [`started with host=${bad ? 'hazel' : 'birch'}`, ...steps(40)],
    'ids of letters alone': (_, random) => steps(40).map((step) => `${step} job=${letters(random)}`),
    'base64 tokens': (_, random) => times(200, () => `renewed session=${base64(random)} for the shop`),
  };
  for (const [name, runs] of Object.entries(LOGS))
    it(name, async () =>
      assert.deepEqual((await compareRuns((bad, random) => stamped(bad, runs(bad, random)))).hunks, []),
    );

  it('a pid in the header, where continuation lines outnumber the entries', async () => {
    const runs: Runs = (bad) =>
      steps(40).flatMap((step, at) => [`${clock(bad, at)} ${bad ? 977 : 412} ${step}`, '  first', '  second']);
    assert.deepEqual((await compareRuns(runs)).hunks, []);
  });
});
