import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { numberedLines } from '../../worker/texts';
import { CLI, folderWith } from '../approxdiff';
import { isGnu } from '../../programs';

/** The changes are far enough apart that there is only one shortest diff. */
const EDITS: Record<number, string[]> = {
  2: ['line  2 '],
  9: ['line9'],
  12: ['line 12', ''],
  20: ['LINE 20'],
  30: ['line 30', '', ''],
  44: ['line 44', ' '],
  50: ['another line'],
  51: ['line 51', ''],
};
const OLD = numberedLines(60);
const NEW = numberedLines(60, (line, number) => EDITS[number] ?? [line]);

const withoutTimes = (diff: string) => diff.replace(/^((?:---|\+\+\+) [^\t]*)\t.*/gm, '$1');

describe('the flags of GNU diff', () => {
  const { run, approxdiff, path } = folderWith({
    old: OLD,
    new: NEW,
    blank: OLD.replace('line 5\n', 'line 5\n\n'),
    ragged: Buffer.from('\xef\xbb\xbfline 1\r\ncaf\xe9\nline 3', 'latin1'),
    ...{ image1: Buffer.alloc(99), image2: Buffer.alloc(98) },
    ...{ 'a/same': OLD, 'a/sub/file': OLD, 'a/gone': 'x\n', 'a/both/x': 'x\n', 'a/only/y': 'y\n' },
    ...{ 'b/same': OLD, 'b/sub/file': NEW, 'b/added': 'y\n', 'b/both': 'x\n', 'b/empty/other': 'z\n' },
  });

  for (const line of [
    ...['-u', '-U0', '-U 1', '-ub', '-uw', '-ui', '-uB', '-uwB -U1', '-q', '-u --label one -L two'].map(
      (flags) => `${flags} old new`,
    ),
    ...[
      '-u old ragged',
      '-qB old blank',
      '-uB old blank',
      '-u old old',
      '-u image1 image2',
      '-q image1 image2',
      '-u image1 image1',
    ],
    ...['-ru a b', '-rq a b', '-qN a/sub b/empty', '-u a b', '-u a/sub b/sub/file'],
  ]) {
    it(`diff ${line}`, function () {
      if (!isGnu('diff')) this.skip();
      const args = line.split(' ');
      const [theirs, ours] = [run('diff', args), approxdiff(...args)];
      assert.deepEqual(ours, { ...theirs, stdout: withoutTimes(theirs.stdout) });
    });
  }

  it('--color adds colours and marks words, and changes nothing else', () => {
    const { stdout } = approxdiff('-u', '--color=always', 'old', 'new');
    assert.equal(stripVTControlCharacters(stdout), approxdiff('-u', '--color', 'old', 'new').stdout);
    assert.ok(stdout.includes('\x1b[32m+line\x1b[7m  \x1b[27m2'), stdout);
  });

  it("is coloured by default in git's pager, unless NO_COLOR is set", () => {
    const isColoured = (NO_COLOR: string) =>
      run(process.execPath, [CLI, '-u', 'old', 'new'], {
        env: { GIT_PAGER_IN_USE: 'true', TERM: 'xterm', NO_COLOR },
      }).stdout.includes('\x1b');
    assert.deepEqual([isColoured(''), isColoured('1')], [true, false]);
  });

  it('--output writes the bytes of standard output, but never over a compared file', () => {
    assert.deepEqual(approxdiff('-u', 'old', 'ragged', '--output', 'out'), { status: 1, stdout: '', stderr: '' });
    assert.equal(readFileSync(path('out'), 'latin1'), approxdiff('-u', 'old', 'ragged').stdout);
    for (const args of [
      ['old', 'new', '-o', './new'],
      ['a', 'b', '-o', 'b/sub/file'],
    ])
      assert.match(approxdiff(...args).stderr, /is one of the compared files/);
    assert.deepEqual([readFileSync(path('new'), 'utf8'), readFileSync(path('b/sub/file'), 'utf8')], [NEW, NEW]);
  });
});

describe('with git', () => {
  const { run, path } = folderWith({ messages: OLD, 'two words': 'one', gone: 'x\n', image: Buffer.alloc(9) });
  const command = `"${process.execPath}" "${CLI}"`;
  const git = (args: string[], env = {}, input?: string) => {
    const result = run(
      'git',
      ['-c', 'user.name=a', '-c', 'user.email=a@example.com', '-c', 'core.autocrlf=false', ...args],
      { env, input },
    );
    assert.equal(result.status, 0, result.stderr);
    return result.stdout;
  };

  before(() => {
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'first']]) git(args);
    for (const [name, content] of Object.entries({
      messages: NEW,
      'two words': 'one\ntwo',
      added: 'y\n',
      image: Buffer.alloc(8),
    }))
      writeFileSync(path(name), content);
    git(['rm', 'gone']);
    git(['add', 'added']);
  });

  it('is an external diff whose output git applies', () => {
    const patch = git(['diff', 'HEAD'], { GIT_EXTERNAL_DIFF: command });
    assert.match(patch, /^Binary files a\/image and b\/image differ$/m);
    git(['add', '--', 'messages', 'two words']);
    const wanted = git(['write-tree']);
    git(['read-tree', 'HEAD']);
    git(['apply', '--cached'], {}, patch);
    assert.equal(git(['write-tree']), wanted);
    git(['read-tree', 'HEAD']);
  });

  it('goes on past a binary file with a summary too', () => {
    const summaries = git(['diff', 'HEAD'], { GIT_EXTERNAL_DIFF: `${command} --format summary` });
    assert.match(summaries, /^Binary files a\/image and b\/image differ$[^]*^B +b\/messages/m);
  });

  it('knows a missing file by its hash, whatever a shell has made of its name', () => {
    const { stdout } = run(process.execPath, [CLI, 'added', 'nul', '.', '.', 'added', '0'.repeat(40), '100644']);
    assert.equal(
      stdout,
      'diff --git a/added b/added\nnew file mode 100644\n--- /dev/null\n+++ b/added\n@@ -0,0 +1 @@\n+y\n',
    );
  });

  it('is a tool for two folders, whose links to the work tree it follows', () => {
    const { files } = JSON.parse(
      git([
        '-c',
        `difftool.ours.cmd=${command} --format json "$LOCAL" "$REMOTE"`,
        'difftool',
        '-d',
        '-t',
        'ours',
        'HEAD',
      ]),
    );
    const file = files.find(({ nameB }: { nameB: string }) => nameB === 'messages');
    assert.deepEqual([file.kind, file.matched], ['text', 56]);
  });
});

describe('with git, what changes no line', () => {
  const { run } = folderWith({ script: 'x\n', before: OLD, empty: '' });
  const git = (...args: string[]) =>
    run('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args]).stdout;

  it('is in the patch all the same: a mode, a name, an empty file', () => {
    for (const line of [
      'init',
      'add script before',
      'commit -m first',
      'mv before after',
      'add empty',
      'update-index --chmod=+x script',
    ])
      git(...line.split(' '));
    const wanted = git('write-tree');
    const env = { GIT_EXTERNAL_DIFF: `"${process.execPath}" "${CLI}"` };
    const input = run('git', ['diff', '--cached', '-M'], { env }).stdout;
    git('read-tree', 'HEAD');
    assert.equal(run('git', ['apply', '--cached'], { input }).stderr, '');
    assert.equal(git('write-tree'), wanted);
  });
});
