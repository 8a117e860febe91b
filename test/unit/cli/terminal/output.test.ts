import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { farText } from '../../worker/texts';
import { CLI, NODE } from '../approxdiff';
import { ledgerLog } from '../madeUp';
import { scenario } from '../scenario';

// eslint-disable-next-line no-control-regex
const COLOUR_CODES = /\x1b\[\d+m/g;

describe('the output', () => {
  scenario('keeps the mode of the file that it replaces', [], ({ cwd, logs, sh, type }) => {
    logs(ledgerLog);
    for (const mode of [0o600, 0o666]) {
      sh(`echo old > out.txt; chmod ${mode.toString(8)} out.txt`);
      assert.equal(type('umask 022; approxdiff a.log b.log -o out.txt').status, 1);
      assert.equal(statSync(join(cwd, 'out.txt')).mode & 0o777, mode);
      assert.match(readFileSync(join(cwd, 'out.txt'), 'utf8'), /ledger/);
    }
  });

  scenario('leaves no temporary file after Ctrl+C', [], async ({ cwd, put }) => {
    for (const seed of [1, 2]) put(`far${seed}`, farText(seed));
    const preload = `--import=${pathToFileURL(join(__dirname, '../../strain/announceWork.mjs'))}`;
    const args = [preload, CLI, '--exact', 'far1', 'far2', '-o', 'out.txt'];
    const child = spawn(NODE, args, { cwd, stdio: ['ignore', 'ignore', 'inherit', 'pipe'] });
    const exit = once(child, 'exit');
    await once(child.stdio[3] as Readable, 'data');
    child.kill('SIGINT');
    assert.deepEqual(await exit, [null, 'SIGINT']);
    assert.deepEqual(readdirSync(cwd).sort(), ['far1', 'far2']);
  });

  scenario('may go into a closed pipe', [], ({ type }) => {
    assert.equal(type('approxdiff --help | true').out, '');
  });

  scenario('does not end in 0 if the pipe breaks before all was compared', [], ({ sh, type }) => {
    sh('mkdir a b; for i in $(seq 2000); do echo x > a/file-with-a-long-name-$i; done; cp a/* b; echo y > b/z');
    assert.equal(type('approxdiff -rqs a b | true; exit ${PIPESTATUS[0]}').status, 2);
  });

  scenario('shows control codes and overrides to a terminal, and gives their bytes to a pipe', [], ({ put, type }) => {
    const [context, changed] = ['\x1b]0;title\x07\tcontext', `\u202eb\x1b[2J${'long '.repeat(20_000)}\x1b`];
    put('a', `${context}\r\none\n\x9b1m\n`);
    put('b', `${context}\r\none\r\n${changed}\n`);
    assert.ok(
      type('approxdiff -u --masks none a b').out.includes(` ${context}\r\n-one\n-\x9b1m\n+one\r\n+${changed}\n`),
    );
    for (const colour of ['never', 'always']) {
      const { out } = type(`GIT_PAGER_IN_USE=true approxdiff -u --masks none --color=${colour} a b`);
      const lines = out
        .replace(COLOUR_CODES, '')
        .replace(/(long )+/, ' ')
        .split('\n');
      assert.deepEqual(lines.slice(3), [
        ' \\033]0;title\\007\tcontext',
        '-one',
        '-\\302\\2331m',
        '+one\\015',
        '+\\342\\200\\256b\\033[2J \\033',
        '',
      ]);
    }
  });
});
