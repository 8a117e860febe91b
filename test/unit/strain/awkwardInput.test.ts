import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { distPath } from '../../../src/dist';
import type { ComparisonClient } from '../../../src/worker/comparison/client';
import { canRefine } from '../../../src/worker/comparison/status';
import { useFolder } from '../text/reference';
import { numberedLines, randomKinds, textOfKinds } from '../worker/texts';
import { watch } from './watch';

describe('input that ordinary diffs choke on', () => {
  const { path, write } = useFolder();
  let open: ComparisonClient | undefined;
  afterEach(async () => {
    await open?.close();
    open = undefined;
  });

  async function compare(a: string, b: string, budget = Infinity) {
    const { client, until } = watch(write('a', a), write('b', b), budget);
    open = client;
    const status = await until();
    return { status, ...status.summary, rows: (await client.methods.readRows({ row: 0 }, 10)).rows };
  }

  it('running out of time is no failure, and leaves an offer to refine', async () => {
    const [a, b] = [1, 2].map((seed) => `same\n${textOfKinds(randomKinds(200_000, seed))}`);
    const { status, rows } = await compare(a, b, 0);
    assert.ok(canRefine(status));
    assert.deepEqual([rows[0].b?.text, rows[0].change], ['same', undefined]);
  });

  it('one huge line of shuffled words is shown, visibly clipped', async () => {
    const [a, b] = [1, 2].map((seed) => randomKinds(500_000, seed).join(' '));
    const { rows } = await compare(a, b);
    assert.deepEqual([rows.length, rows[0].a?.clipped, rows[0].b?.clipped], [1, true, true]);
  });

  it('three lines are found among many', async () => {
    const { matched, upperBound } = await compare('line 7\nline 9000\nline 80000\n', numberedLines(100_000));
    assert.deepEqual([matched, upperBound], [3, 3]);
  });

  it('two lines, repeated in different rhythms, are solved exactly', async () => {
    const { matched, upperBound } = await compare('x\ny\n'.repeat(10_000), 'x\nx\ny\n'.repeat(10_000));
    assert.deepEqual([matched, upperBound], [20_000, 20_000]);
  });

  it('lines that differ only in masked times match, and show their own times', async () => {
    const logOf = (day: number) =>
      numberedLines(50, (line, second) => [`2024-03-0${day}T10:00:${second + 9}Z INFO read ${line}`]);
    const { matched, rows } = await compare(logOf(1), logOf(2));
    assert.deepEqual(
      [matched, rows[0].a?.text, rows[0].b?.text],
      [50, '2024-03-01T10:00:10Z INFO read line 1', '2024-03-02T10:00:10Z INFO read line 1'],
    );
  });

  it('a line larger than the heap is compared and printed', () => {
    const line = 'word '.repeat(5_000_000);
    write('a', `${line}old\n`);
    write('b', `${line}new\n`);
    const args = ['--max-old-space-size=16', distPath('cli.js'), 'a', 'b', '--format', 'unified'];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: path(), maxBuffer: Infinity });
    assert.deepEqual([status, stdout.subarray(-9).toString()], [1, 'word new\n']);
  });
});
