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

describe('approxdiff values and timing', () => {
  const { path, write } = useFolder();
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [distPath('cli.js'), ...args], { cwd: path(), encoding: 'utf8' });

  before(() => {
    write('good', '08:00:00 INFO timeout=30s\n08:00:01 INFO migrating\n08:00:02 INFO ready\n');
    write('again', '09:10:00 INFO timeout=30s\n09:10:01 INFO migrating\n09:10:02 INFO ready\n');
    write('bad', '14:00:00 INFO timeout=1s\n14:00:01 INFO migrating\n14:15:02 INFO ready\n');
    write('plain', 'start\nstop\n');
  });

  it('print what the masks hid, and exit with 1', () => {
    const [values, timing] = ['values', 'timing'].map((command) => run(command, 'good', 'bad'));
    assert.deepEqual([values.status, timing.status], [1, 1]);
    assert.match(values.stdout, /\ntimeout: 30s → 1s\n +bad:1: 14:00:00 INFO timeout=1s\n$/);
    assert.match(timing.stdout, /\nB lost 15 min in lines 2 to 3 \(1 s → 15 min\)\n +bad:2: .*\n +bad:3: .*\n$/);
  });

  it('print JSON', () => {
    const [{ values }, { stretches }] = ['values', 'timing'].map((command) =>
      JSON.parse(run(command, 'good', 'bad', '--format', 'json').stdout),
    );
    const example = { side: 'b', line: 0, text: '14:00:00 INFO timeout=1s' };
    assert.deepEqual(values, [
      { name: 'timeout', mask: 'durations', change: 'steady', valueA: '30s', valueB: '1s', lines: 1, example },
    ]);
    assert.deepEqual(stretches, [{ a: [1, 3], b: [1, 3], secondsA: 1, secondsB: 901 }]);
  });

  it('exit with 0 for healthy runs', () =>
    assert.deepEqual(
      ['values', 'timing'].map((command) => run(command, 'good', 'again').status),
      [0, 0],
    ));

  it('name the files that have no times', () => {
    const { status, stderr } = run('timing', 'plain', 'plain');
    assert.equal(status, 2);
    assert.match(stderr, /plain and plain: .* with a time/);
  });
});
