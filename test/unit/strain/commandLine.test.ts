import assert from 'node:assert/strict';
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { distPath } from '../../../src/dist';
import { useFolder } from '../text/reference';
import { farText, randomKinds, textOfKinds } from '../worker/texts';

/** More than a pipe holds, so that writing it ends only once it is being read. */
const LONG_INPUT = 'a line\n'.repeat(200_000);

describe('approxdiff under strain', () => {
  const { path, write } = useFolder();
  const cli = distPath('cli.js');
  const place = () => ({ cwd: path(), env: { ...process.env, TMPDIR: path('temporary') } });

  function start(...args: string[]) {
    const preload = `--import=${pathToFileURL(join(__dirname, 'announceWork.mjs'))}`;
    return spawn(process.execPath, [preload, cli, ...args], { ...place(), stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
  }

  function runLimited(limit: string, ...args: string[]) {
    const script = ['-c', `ulimit ${limit} && exec "$@"`, 'sh', process.execPath, cli, ...args];
    const { status, stderr } = spawnSync('sh', script, { ...place(), encoding: 'utf8' });
    return { status, stderr };
  }

  before(function () {
    // Windows has neither signals nor `ulimit`.
    if (process.platform === 'win32') this.skip();
    mkdirSync(path('temporary'));
    write('small', 'a\n');
    for (const seed of [1, 2]) write(`hard${seed}`, textOfKinds(randomKinds(1_000_000, seed)));
    for (const seed of [1, 2]) write(`far${seed}`, farText(seed));
    const member = gzipSync('a line of some length\n'.repeat(200_000));
    writeFileSync(path('huge.gz'), Buffer.concat(Array(2000).fill(member)));
  });

  afterEach(() => assert.deepEqual(readdirSync(path('temporary')), []));

  const announces = (stage: string) => async (child: ChildProcess) =>
    assert.match(String(await once(child.stdio[3] as Readable, 'data')), RegExp(`^${stage}`));
  const takesInput = (child: ChildProcess) => new Promise((resolve) => child.stdin?.write(LONG_INPUT, resolve));

  for (const [args, hasBegun] of [
    [['hard1', 'hard2', '--exact'], announces('aligning')],
    [['huge.gz', 'small'], announces('copying')],
    [['-', 'small'], takesInput],
  ] as const) {
    it(`ends quietly on Ctrl+C in ${args.join(' ')}`, async () => {
      const child = start(...args);
      const outcome = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
      await hasBegun(child).finally(() => child.kill('SIGINT'));
      assert.deepEqual(await outcome, [[null, 'SIGINT'], '', '']);
    });
  }

  for (const option of ['--exact', '--budget 0 --fail-below 26']) {
    it(`shows progress on a terminal for ${option}, and ends on Ctrl+C there`, async function () {
      // Only the `script` of util-linux lends a terminal in this way.
      if (!/util-linux/.test(String(spawnSync('script', ['--version']).stdout))) this.skip();
      const command = `exec "${process.execPath}" "${cli}" far1 far2 ${option}`;
      const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], place());
      const exit = once(child, 'exit');
      let shown = '';
      for await (const chunk of child.stdout) {
        if (!shown.includes('left') && (shown + chunk).includes('left')) child.stdin.write('\x03');
        shown += chunk;
      }
      assert.match(shown, /^\rRefining: \d+%, about \d+ \w+ left/);
      assert.deepEqual(await exit, [128 + constants.signals.SIGINT, null]);
    });
  }

  it('names the file and the folder when temporary space runs out', () => {
    assert.deepEqual(runLimited('-f 100', 'huge.gz', 'small'), {
      status: 2,
      stderr: `approxdiff: huge.gz: cannot keep a temporary copy in ${path('temporary')}: file too large\n`,
    });
  });

  it('names both files when memory runs out', function () {
    // Elsewhere the limit has no effect, or WebAssembly reserves less.
    if (process.platform !== 'linux' || process.arch !== 'x64') this.skip();
    assert.deepEqual(runLimited('-v 4000000', 'hard1', 'hard2'), {
      status: 2,
      stderr: 'approxdiff: not enough memory to compare hard1 and hard2\n',
    });
  });
});
