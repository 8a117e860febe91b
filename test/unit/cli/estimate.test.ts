import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { mock } from 'node:test';
import { gzipSync } from 'node:zlib';
import { distPath } from '../../../src/dist';
import { estimatePair } from '../../../src/comparison/estimate/estimatePair';
import { parseMaskList } from '../../../src/logs/masks/names';
import type { Source } from '../../../src/text/sources/source';
import { firstEstimate } from '../../../src/worker/estimate/firstEstimate';
import { edited, EDITS, trueDistance } from '../lcs/papers/ulam/inputs';
import { useFolder } from '../text/reference';

describe('approxdiff estimate', () => {
  const { path, write } = useFolder();
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [distPath('cli.js'), 'estimate', ...args], { cwd: path(), encoding: 'utf8' });
  const json = (...args: string[]) => JSON.parse(run(...args, '--format', 'json').stdout);

  const symbols = edited(200_000, EDITS['lines moved far'], 0.2);
  const log = (ids: Int32Array, time: string, end: string) =>
    Array.from(ids, (id) => `${time} INFO job ${id}${'.'.repeat(id % 23)}${end}`).join('');
  const isClose = (similarity: number) => Math.abs((1 - similarity) / trueDistance(symbols) - 1) < 0.2;
  let a: Source, b: Source;

  before(() => {
    a = write('a', log(symbols.slice().sort(), '10:00:00', '\n'));
    b = write('b', log(symbols, '11:30:00.125', '\r\n'));
    write('small', 'one\ntwo\nthree\nfour\n');
    write('other', 'ONE\r\nnoise\r\ntwo\r\nfour');
  });

  it('samples under the masks in force, and repeats for a seed', () => {
    const estimate = json('a', 'b', '--masks', 'times', '--seed', '5');
    assert.ok(isClose(estimate.similarity), JSON.stringify(estimate));
    assert.deepEqual(json('a', 'b', '--masks', 'times', '--seed', '5'), estimate);
    assert.equal(json('a', 'b', '--masks', 'none').similarity, 0);
  });

  it('counts every byte that it reads, those for the masks included', () => {
    const { mock: spy } = mock.method(fs, 'readSync');
    try {
      const { bytesRead } = estimatePair({ a, b, text: {}, seed: 1, maxDraws: 20 });
      // The kernel is loaded by reads with no position.
      const positioned = spy.calls.filter((call) => ([...call.arguments][4] ?? -1) >= 0);
      assert.equal(
        bytesRead,
        positioned.reduce((sum, { result = 0 }) => sum + result, 0),
      );
    } finally {
      spy.restore();
    }
  });

  it('reads small files whole, with the text options, and never says 100%', () => {
    assert.equal(json('small', 'other').similarity, 0.5);
    assert.equal(json('small', 'other', '--ignore-case', '--ignore-lines', 'noise').similarity, 6 / 7);
    assert.match(run('small', 'small').stdout, /^Similarity +over 99\.9% \(an estimate/);
  });

  it('says why there is no estimate', () => {
    write('repeats', 'same\n'.repeat(400_000));
    write('latin', 'caf\xe9\n');
    fs.writeFileSync(path('utf8'), 'café\n');
    fs.writeFileSync(path('packed'), gzipSync('one\n'));
    fs.writeFileSync(path('wide'), '\ufeffone\n', 'utf16le');
    const reasons = { repeats: /repeat/, packed: /gzip/, wide: /UTF-16/, '-': /not a regular/, latin: /encodings/ };
    for (const [name, reason] of Object.entries(reasons)) {
      const estimate = json('utf8', name);
      assert.equal(estimate.similarity, null);
      assert.match(estimate.reason, reason);
    }
  });

  it('exits with 2 for a missing file', () => {
    const { status, stderr } = run('small', 'missing');
    assert.deepEqual([status, stderr], [2, 'approxdiff: missing: no such file or directory\n']);
  });

  it('comes from a thread for the editor', async () => {
    const request = { a, b, text: { masks: parseMaskList('times') }, seed: 1 };
    assert.ok(isClose((await firstEstimate(request, new AbortController().signal, 0)) ?? NaN));
  });

  it('leaves bad input to the reading, and reports any other failure of its thread', async () => {
    const estimate = (text: object) => firstEstimate({ a, b, text, seed: 1 }, new AbortController().signal, 0);
    assert.equal(await estimate({ maskPatterns: ['(open'] }), undefined);
    await assert.rejects(estimate({ maskPatterns: 1 }), /is not a function/);
  });
});
