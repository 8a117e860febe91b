import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { distPath } from '../../../src/dist';
import { ALGORITHM_NAMES } from '../../../src/lcs/choices';
import { BOM, useFolder } from '../text/reference';
import { randomKinds, textOfKinds } from '../worker/texts';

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

  it('takes patterns, each more than once', () => {
    assert.equal(run('old', 'new', '--mask', 'b', '--mask', 'x').status, 0);
    const { status, stdout } = run('old', 'new', '--ignore-lines', 'B', '--ignore-lines', 'X', '--ignore-case');
    assert.equal(status, 0);
    assert.match(stdout, /3 lines, 1 ignored/);
  });

  it('says which masks applied', () => {
    write('count 1', 'got 1\n');
    write('count 2', 'got 2\n');
    const outcome = (...args: string[]) => {
      const { status, stdout } = run('count 1', 'count 2', '--format', 'json', '--masks', 'numbers,uuids', ...args);
      return [status, JSON.parse(stdout).masks];
    };
    assert.deepEqual(outcome(), [0, ['uuids', 'numbers']]);
    assert.deepEqual(outcome('--strict'), [1, []]);
    assert.deepEqual(outcome('--masks', 'times -numbers'), [1, ['times', 'uuids']]);
  });

  it('gives moves in the line numbers of the files', () => {
    write('in order', '#\na\nb\nc\n1\n2\n3\n4\n');
    write('moved', '1\n2\n3\n4\na\n#\nb\nc\n');
    const { stdout } = run('in order', 'moved', '--ignore-lines', '#', '--format', 'json');
    assert.deepEqual(JSON.parse(stdout).moves, [[1, 4, 4, 8]]);
  });

  it('reads standard input, packed or not, and says how it was saved', () => {
    const options = { cwd: path(), input: gzipSync('a\nb\nc\n'), encoding: 'utf8' } as const;
    const { status, stdout } = spawnSync(process.execPath, [cli, 'old', '-'], options);
    assert.equal(status, 0);
    assert.match(stdout, /^Note +Only B is compressed with gzip\.$/m);
  });

  it('refines until --fail-below is decided', () => {
    write('forward', 'a\nb\nc\nd\n');
    write('swapped', 'c\nd\na\nb\n');
    const status = (...args: string[]) => run('forward', 'swapped', '--budget', '0', '--fail-below', ...args).status;
    assert.deepEqual([status('50'), status('50.01'), status('75', '--algorithm', 'budgeted')], [0, 1, 2]);
  });

  it('repeats an inexact result by default, which is --budget auto', () => {
    for (const seed of [1, 2]) write(`hard${seed}`, textOfKinds(randomKinds(400_000, seed)));
    const [byDefault, named] = [[], ['--budget', 'auto']].map((args) => run('hard1', 'hard2', ...args).stdout);
    assert.match(byDefault, /proven range/);
    assert.equal(named, byDefault);
  });

  it('gives only a lower bound, and a note, when time runs out', () => {
    for (const seed of [1, 2]) write(`short${seed}`, textOfKinds(randomKinds(3000, seed)));
    const { stdout } = run('short1', 'short2', '--budget', '0');
    assert.match(stdout, /^Similarity +at least [^]*^Note +The time limit/m);
    assert.doesNotMatch(stdout, /Divergence/);
  });

  for (const algorithm of ALGORITHM_NAMES) {
    it(`gives the right exit status with no budget for ${algorithm}`, () => {
      const statuses = ['old', 'new'].map((b) => run('old', b, '--budget', '0', '--algorithm', algorithm).status);
      assert.deepEqual(statuses, [0, 1]);
    });
  }

  const badCalls: [string[], RegExp][] = [
    [['old', 'no\nsuch'], /no\\012such: no such file/],
    [['image', 'old'], /image: is a binary file/],
    [['-', '-'], /only one side/],
    [['old', 'new', '--mask', '('], /invalid pattern \/\(\//],
    [['old', 'new', '--fail-below', '101'], /--fail-below.*0 to 100/],
    [['old'], /missing required argument 'B'/],
    [['old', 'new', 'third'], /too many arguments/],
    [['old', 'new', '--strikt'], /unknown option '--strikt'.*--strict/],
    [['old', 'new', '--budget', '-5'], /--budget.*milliseconds/],
    [['old', 'new', '--seed', '1.5'], /--seed.*whole number/],
    [['old', 'new', '--format', 'xml'], /summary, markdown, patch, unified, json/],
  ];
  for (const [args, message] of badCalls) {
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

  it('stops quietly on a broken pipe', async () => {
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
