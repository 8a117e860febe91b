import assert from 'node:assert/strict';
import { DEFAULT_LIMITS, messageIndexOf } from '../../../../src/logs/messages/messageIndex';
import { compareMessages } from '../../../../src/logs/messages/compareMessages';
import { CountTest } from '../../../../src/logs/messages/countTest';
import { parseEntry } from '../../../../src/logs/entries/entry';
import { HEADER_MASKS } from '../../../../src/logs/entries/entryReader';
import { hideSpans } from '../../../../src/logs/entries/hiddenText';
import { Random } from '../../../../src/support/random';
import type { TextOptions } from '../../../../src/text/options';
import { readPair } from '../../../../src/comparison/readPair';

const random = new Random(7);
const below = (limit: number) => random.below(limit);
const word = () => Array.from({ length: 9 }, () => String.fromCharCode(97 + below(26))).join('');
const times = (count: number, line: (index: number) => string) => Array.from({ length: count }, (_, i) => line(i));

async function report(a: string[], b: string[], limits = DEFAULT_LIMITS, options: TextOptions = {}) {
  const source = (lines: string[]) => ({ kind: 'bytes', name: 'log', bytes: Buffer.from(lines.join('\n')) }) as const;
  const pair = await readPair(source(a), source(b), options);
  try {
    // A pair is indexed once, so these limits hold for the comparison too.
    messageIndexOf(pair, limits);
    return compareMessages(pair);
  } finally {
    pair.close();
  }
}

async function differences(a: string[], b: string[]) {
  return (await report(a, b)).messages.map(({ countA, countB, template }) => `${countA} ${countB} ${template}`);
}

describe('messages', () => {
  const traffic = (count: number) =>
    times(count, () => {
      const lines = [`served ${below(1e6)} bytes`, `cache hit for "${word()}"`, `job-${below(300)} is done`];
      return lines[below(lines.length)];
    });

  it('ignores order, parameters, chance and the length of the run', async () => {
    for (const length of [3000, 300, 15_000])
      assert.deepEqual(await differences(['started', ...traffic(3000)], [...traffic(length), 'started']), []);
  });

  it('lists errors first, then new, changed and lost messages, with an example of each', async () => {
    const a = ['cache warmed', ...times(5, () => 'retrying'), ...traffic(900)];
    const b = [...times(400, () => 'retrying'), 'using fallback', ...traffic(900), 'ERROR disk full'];
    assert.deepEqual(
      (await report(a, b)).messages.map(({ change, countA, countB, example }) => [change, countA, countB, example]),
      [
        ['onlyB', 0, 1, { side: 'b', line: 1301, text: 'ERROR disk full' }],
        ['onlyB', 0, 1, { side: 'b', line: 400, text: 'using fallback' }],
        ['more', 5, 400, { side: 'b', line: 0, text: 'retrying' }],
        ['onlyA', 1, 0, { side: 'a', line: 0, text: 'cache warmed' }],
      ],
    );
  });

  it('counts no ignored line, and points past them', async () => {
    const { messages } = await report(['one'], ['skip', 'one', 'two'], DEFAULT_LIMITS, { ignoreLines: ['skip'] });
    assert.deepEqual(
      messages.map(({ example }) => example),
      [{ side: 'b', line: 2, text: 'two' }],
    );
  });

  const PARAMETERS: Record<string, () => string> = {
    'user <*> logged in': () => `user ${times(1 + below(3), word).join(' ')} logged in`,
    'deleted rows [<*>]': () => `deleted rows [${times(1 + below(9), () => `${below(1e4)}`).join(', ')}]`,
    'added the tags <*>': () =>
      `added the tags ${times(1 + below(4), () => 'gh jk mn pq rs'.split(' ')[below(5)]).join(' ')}`,
    'user <*> joined room <*>': () => `user ${word()} joined room ${word()}`,
    'running <*>': () => `running "${times(1 + below(5), word).join(' ')}"`,
  };
  for (const [template, line] of Object.entries(PARAMETERS))
    it(`keeps "${template}" in one piece`, async () => {
      assert.deepEqual(await differences(['up'], ['up', ...times(40, line)]), [`0 40 ${template}`]);
      assert.deepEqual(await differences(times(200, line), times(200, line)), []);
    });

  for (const [good, bad] of [
    ['"GET /cart HTTP/1.1" 200 503', '"GET /cart HTTP/1.1" 500 503'],
    ['{"msg":"done","bytes":500,"status":200}', '{"msg":"done","bytes":500,"status":502}'],
    ['worker finished with exit code 0', 'worker finished with exit code 137'],
    ['INFO sync finished', 'ERROR sync finished'],
    ['{"level":"info","msg":"sync"}', '{"level":"error","msg":"sync"}'],
    ['built with 0 errors', 'built with 2 errors'],
  ])
    it(`tells ${bad} from ${good}`, async () => {
      for (const count of [1, 50]) {
        const goods = times(count, () => good);
        const [top] = (await report(goods, [...goods.slice(1), bad])).messages;
        assert.deepEqual([top.severity, top.change, top.example.text], ['error', 'onlyB', bad]);
      }
    });

  it('finds a new value among a few that recur', async () => {
    const states = times(90, (i) => `replica ${1000 + i} is now ${['idle', 'busy', 'leading', 'voting'][i % 4]}`);
    assert.deepEqual(await differences(states, [...states, 'replica 7 is now lost']), ['0 1 replica <*> is now lost']);
  });

  it('keeps different messages under one header apart', async () => {
    const newLines = ['disk attached', 'link is up', 'clock stepped', 'swap enabled', 'module loaded'];
    for (const header of ['INFO host kernel:', 'ERROR could not']) {
      const lines = newLines.map((text) => `${header} ${text}`);
      assert.equal((await differences(['up'], ['up', ...lines])).length, newLines.length);
    }
  });

  it('puts a missing file first among other ENOENTs, however strace splits the calls', async () => {
    const [call, result] = [(path: string) => `openat(AT_FDCWD, "${path}", O_RDONLY`, ') = -1 ENOENT (No such file)'];
    const whole = (path: string) => [`41 ${call(path)}${result}`];
    const split = (path: string) => [`41 ${call(path)} <unfinished ...>`, `41 <... openat resumed>${result}`];
    const probes = times(60, () => `/usr/lib/${word()}.so`);
    const run = () =>
      [`/proc/${1000 + below(1e5)}/root`, ...probes].flatMap((path) => (below(4) === 0 ? split : whole)(path));
    const [top] = (await report(run(), [...run(), ...split('/etc/app.conf'), '41 +++ exited with 1 +++'])).messages;
    assert.match(top.template, /app\.conf.*ENOENT/);
  });

  describe('past its limits', () => {
    const limits = { templatesPerPass: 500, linesOfTemplate: 200 };

    it('still counts frequent messages and finds new ones', async () => {
      const run = () => times(5000, () => `GET /item/${below(1e9)} 200 in ${below(1e6)} steps`);
      const found = await report(run(), [...run(), 'GET /item/1 503 in 5 steps', 'pool resized'], limits);
      assert.deepEqual(
        found.messages.map(({ example }) => example.line),
        [5000, 5001],
      );
      assert.ok(found.linesGeneralised > 9000 && found.linesLeftOut === 0);
    });

    it('takes no late error for the frequent message that it resembles', async () => {
      for (const [good, bad] of [
        ['I0102 sync', 'E0102 sync'],
        ['{"level":30} sync', '{"level":50} sync'],
      ]) {
        const run = times(1000, (i) => `${good} ${i}`);
        assert.equal(
          (await report(run, [...run, `${bad} 7`], limits, { strict: true })).messages[0].example.line,
          1000,
        );
      }
    });

    it('says what it left out, and finds a late error behind a flood of others', async () => {
      const run = () => times(4000, (i) => `${i % 2 ? 'ERROR' : word()} ${word()} ${word()}`);
      const found = await report(run(), [...run(), 'write failed: ENOSPC'], limits);
      assert.ok(found.messages.some(({ example }) => example.line === 4000));
      // Half of the 8,000 lines are errors, and those are never left out.
      assert.ok(found.linesLeftOut > 3000 && found.linesLeftOut <= 4000, String(found.linesLeftOut));
    });
  });
});

describe('the test for changed counts', () => {
  it('raises a false alarm in fewer than 1 of 100 comparisons', () => {
    const test = new CountTest(1, 50);
    const chance = () => {
      const total = 1 + below(60);
      const b = times(total, () => 'ab'[below(2)]).filter((side) => side === 'b').length;
      return test.changeOf({ a: total - b, b }) ?? '';
    };
    assert.ok(times(300, () => times(50, chance).join('')).filter(Boolean).length < 3);
    assert.deepEqual([test.changeOf({ a: 10, b: 60 }), test.changeOf({ a: 60, b: 10 })], ['more', 'fewer']);
  });
});

describe('severity', () => {
  const LINES = {
    error: [
      '[error] upstream closed',
      'level=error msg="sync"',
      '{"level":50,"msg":"sync"}',
      'E0102 15:04:05.1 7 sync.go:12] sync',
      '01-02 15:04:05.123 100 101 E Sync: stopped',
      'E/Sync( 12): stopped',
      'SEVERE: stopped',
      'java.lang.IllegalStateException: closed',
      'Traceback (most recent call last):',
      "thread 'main' panicked at src/main.rs:2:5",
      'connect(3) = -1 ECONNREFUSED',
      '[GIN] | 502 | 3ms | GET "/a"',
      'exit status 2',
      'process exited with code 101',
      'Tests run: 9, Failures: 0, Errors: 1',
      'Tests run: 9, Failures: 2, Errors: 0',
    ],
    warning: ['WARN request failed', 'GET /a 404', 'warning: unused variable'],
    info: [
      '0 errors, 0 warnings',
      'Tests run: 9, Failures: 0, Errors: 0',
      'test result: ok. 3 passed; 0 failed',
      '{"error":null,"msg":"sync"}',
      'no errors found',
      'exited with 0',
      'completed with status 200',
      'openat(AT_FDCWD, "/lib/libgpg-error.so", O_RDONLY) = 3',
      'read(3, "raise ValueError", 500) = 500',
      'futex(0x1) = -1 EAGAIN (Resource temporarily unavailable)',
      'GET /a took 500 ms',
      'gcc -Werror error.c',
    ],
  };
  const severityOf = (line: string) => parseEntry(hideSpans(line, HEADER_MASKS.spansOf(line))).severity;
  for (const [severity, lines] of Object.entries(LINES))
    for (const line of lines) it(`is ${severity} for ${line}`, () => assert.equal(severityOf(line), severity));
});
