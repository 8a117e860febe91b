import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { distPath } from '../../../src/dist';
import { ALGORITHM_NAMES } from '../../../src/lcs/choices';
import { BOM, useFolder } from '../text/reference';

describe('approxdiff', () => {
  const { path, write } = useFolder();
  const cli = distPath('cli.js');
  const run = (...args: string[]) => spawnSync(process.execPath, [cli, ...args], { cwd: path(), encoding: 'utf8' });

  before(() => {
    write('old', 'a\nb\nc\n');
    write('new', 'a\nx\nc\n');
    write('resaved', `${BOM}a\r\nb\rc`);
    write('indented', '  a\nb\t\nc\n');
    write('empty', '');
    write('image', '\x89PNG\r\n\x1a\n\0\0\0\r');
    write('long', 'a line of some length\n'.repeat(200_000));
  });

  it('prints JSON and exits with 1 for differences', () => {
    const { status, stdout } = run('old', 'new', '--exact', '--format', 'json');
    const { matched, exact, hunks } = JSON.parse(stdout);
    assert.deepEqual({ status, matched, exact, hunks }, { status: 1, matched: 2, exact: true, hunks: [[1, 2, 1, 2]] });
  });

  it('takes two empty files for equal', () => {
    const { status, stdout } = run('empty', 'empty');
    assert.equal(status, 0);
    assert.match(stdout, /100% \(exact\)/);
  });

  it('lets the options decide what is a difference', () => {
    assert.equal(run('old', 'resaved').status, 0);
    assert.equal(run('old', 'resaved', '--strict').status, 1);
    assert.equal(run('old', 'indented').status, 1);
    assert.equal(run('old', 'indented', '--whitespace', 'trim').status, 0);
  });

  for (const algorithm of ALGORITHM_NAMES) {
    it(`exits rightly with no budget for ${algorithm}`, () => {
      const statuses = ['old', 'new'].map((b) => run('old', b, '--budget', '0', '--algorithm', algorithm).status);
      assert.deepEqual(statuses, [0, 1]);
    });
  }

  const troubles: [string[], RegExp][] = [
    [['old', 'no\nsuch'], /no\\012such: no such file/],
    [['image', 'old'], /image: is a binary file/],
    [['old'], /missing required argument 'B'/],
    [['old', 'new', 'third'], /too many arguments/],
    [['old', 'new', '--strikt'], /unknown option '--strikt'.*--strict/],
    [['old', 'new', '--budget', '-5'], /--budget.*milliseconds/],
    [['old', 'new', '--seed', '1.5'], /--seed.*whole number/],
    [['old', 'new', '--format', 'xml'], /summary, json, unified/],
  ];
  for (const [args, message] of troubles) {
    it(`gives one line and 2 for ${JSON.stringify(args)}`, () => {
      const { status, stdout, stderr } = run(...args);
      assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
      assert.match(stderr, /^approxdiff: .*\n$/);
      assert.match(stderr, message);
    });
  }

  it('has help', () => {
    const { status, stdout } = run('--help');
    assert.equal(status, 0);
    assert.match(stdout, /^Usage: approxdiff/);
  });

  it('stops quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [cli, 'empty', 'long', '--format', 'unified'], { cwd: path() });
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    assert.deepEqual({ status, stderr }, { status: 1, stderr: '' });
  });

  it('says so when the output cannot be written', function () {
    if (!existsSync('/dev/full')) this.skip();
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = spawnSync(process.execPath, [cli, 'old', 'new'], {
      cwd: path(),
      stdio: ['ignore', full],
    });
    closeSync(full);
    assert.equal(status, 2);
    assert.match(String(stderr), /^approxdiff: cannot write the output: .*no space.*\n$/);
  });
});
