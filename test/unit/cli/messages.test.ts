import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { distPath } from '../../../src/dist';
import { useFolder } from '../text/reference';

describe('approxdiff messages', () => {
  const { path, write } = useFolder();
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [distPath('cli.js'), 'messages', ...args], { cwd: path(), encoding: 'utf8' });

  before(() => {
    write('good', 'start\nstop\n');
    write('shuffled', 'stop\nstart\n');
    write('bad', 'start\nERROR no \x07 disk\nstop\n');
  });

  it('prints what differs as harmless text, and exits with 1', () => {
    const { status, stdout } = run('good', 'bad');
    assert.equal(status, 1);
    assert.match(stdout, /Only in B, error: 0 → 1\n.*\n +bad:2: ERROR no \\007 disk\n$/);
  });

  it('prints JSON', () => {
    const [{ change, countA, countB, example }] = JSON.parse(run('bad', 'good', '--format', 'json').stdout).messages;
    assert.deepEqual([change, countA, countB, example.side, example.line], ['onlyA', 1, 0, 'a', 1]);
  });

  it('exits with 0 when no message differs, and takes the text options', () => {
    assert.equal(run('good', 'shuffled').status, 0);
    assert.equal(run('good', 'bad', '--ignore-lines', 'ERROR').status, 0);
  });

  it('names a missing file, and exits with 2', () => {
    const { status, stderr } = run('good', 'absent');
    assert.equal(status, 2);
    assert.match(stderr, /absent/);
  });
});
