import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { distPath } from '../../../src/dist';
import { HEAP_TOO_SMALL } from '../../../src/support/memory/outOfMemory';
import { ROOT } from '../../project';
import { CLI, folderWith, NODE } from '../cli/approxdiff';
import { range } from '../lcs/problems';

const heapOf = (megabytes: number) => `--max-old-space-size=${megabytes}`;
const SMALL = [heapOf(16), CLI];
const REFUSAL = `approxdiff: ${HEAP_TOO_SMALL}\n`;

/** Each line has a wording of its own, and B's tenth lines are new. */
function log(day: number, lines: number): string {
  const word = (number: number) => String(number).replace(/\d/g, (digit) => `${'klmnprstvz'[Number(digit)]}o`);
  const timeOf = (line: number) => new Date(Date.UTC(2026, 2, day) + line * 7).toISOString();
  return range(lines)
    .map((line) => `${timeOf(line)} ${day > 1 && line % 10 === 0 ? 'ERROR lost' : 'INFO kept'} ${word(line)}\n`)
    .join('');
}

describe('a small heap', () => {
  let folder: ReturnType<typeof folderWith>;
  before(() => {
    folder = folderWith({
      'a/small.log': log(1, 100),
      'b/small.log': log(2, 100),
      'large1.log': log(1, 20_000),
      'large2.log': log(2, 20_000),
      // It fills the heap when standard input is first used, which only the process that compares does.
      'hog.js': `Object.defineProperty(process, 'stdin', { get() { for (const kept = []; ; ) kept.push(Array(1e5).fill(0)); } });`,
    });
  });

  it('gives the same result for ordinary logs and folders', () => {
    const pair = ['a/small.log', 'b/small.log'];
    for (const args of [pair, ['messages', ...pair], ['values', ...pair], ['a', 'b'], ['a/small.log', 'missing']])
      assert.deepEqual(folder.run(NODE, [...SMALL, ...args]), folder.approxdiff(...args));
  });

  for (const command of [[], ['messages'], ['values']]) {
    it(`gives ${command[0] ?? 'the summary'} of large logs, or else says why not`, () => {
      const args = [...command, 'large1.log', 'large2.log'];
      const { status, stderr } = folder.run(NODE, [...SMALL, ...args], { maxBuffer: Infinity });
      assert.equal(stderr, status === 2 ? REFUSAL : '');
      assert.ok([0, 1, 2].includes(status ?? NaN), `status ${status}`);
    });
  }

  it('ends with one line when it is full, however the limit was set', () => {
    const args = ['--require', folder.path('hog.js'), CLI, '-', 'a/small.log'];
    const refused = { status: 2, stdout: '', stderr: REFUSAL };
    assert.deepEqual(folder.run(NODE, [heapOf(32), ...args]), refused);
    assert.deepEqual(folder.run(NODE, args, { env: { NODE_OPTIONS: heapOf(64) } }), refused);
  });

  it('is named as the reason when a thread dies of it', () => {
    const { path } = folderWith({
      'thread.js': 'for (const kept = []; ; ) kept.push(Array(1e4).fill(0));',
    });
    const bundle = JSON.stringify(relative(distPath(''), path('thread.js')));
    const script = `require('./src/support/threads/thread').startThread(${bundle}, { job: 'It', onCrash: (e) => console.log(e.message) })`;
    // A young generation that is far larger than the heap, as on Node 24, would overflow it at one stroke and abort.
    const { stdout } = folder.run(NODE, [heapOf(64), '--max-semi-space-size=2', '--require', 'tsx/cjs', '-e', script], {
      cwd: ROOT,
      timeout: 30_000,
    });
    assert.equal(stdout, `It stopped unexpectedly: ${HEAP_TOO_SMALL}\n`);
  });

  it('reads standard input', () => {
    const { status, stderr } = folder.run(NODE, [...SMALL, '-q', '-', 'a/small.log'], { input: log(1, 100) });
    assert.deepEqual([status, stderr], [0, '']);
  });

  describe('with a shell and signals', () => {
    before(function () {
      if (process.platform === 'win32') this.skip();
    });

    it('reads the pipes that a shell hands over', () => {
      const script = 'echo same | { echo same | "$@" /dev/fd/3 /dev/fd/7 7<&0; } 3<&0';
      assert.deepEqual(folder.run('sh', ['-c', script, 'sh', NODE, ...SMALL, '-q']), {
        status: 0,
        stdout: '',
        stderr: '',
      });
    });

    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      it(`ends quietly on ${signal}, and leaves no process`, async () => {
        const child = spawn(NODE, [...SMALL, '-', 'a/small.log'], { cwd: folder.path('.') });
        // The pipes close only when every process that holds them has ended.
        const outcome = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
        // This is more than a pipe holds, so the writing ends only once it is being read.
        await new Promise((resolve) => child.stdin.write('a line\n'.repeat(200_000), resolve));
        child.kill(signal);
        assert.deepEqual(await outcome, [[null, signal], '', '']);
      });
    }

    it('still knows that standard error is a terminal', function () {
      // Only the `script` of util-linux lends a terminal in this way.
      if (!/util-linux/.test(String(spawnSync('script', ['--version']).stdout))) this.skip();
      const { run } = folderWith({ monday: log(1, 100), sunday: log(0, 100) });
      const command = `"${NODE}" ${heapOf(16)} "${CLI}" -u monday sunday`;
      assert.match(run('script', ['--quiet', '--command', command, '/dev/null']).stdout, /are equal as logs/);
    });
  });
});
