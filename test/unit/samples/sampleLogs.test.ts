import assert from 'node:assert/strict';
import { sampleLog } from '../../../src/samples/sampleLogs';
import { compare } from '../logs/masks/formats/changes';

describe('the sample logs', () => {
  const good = sampleLog('good').trimEnd().split('\n');
  const bad = sampleLog('bad').trimEnd().split('\n');

  it('are the same on every call', () => {
    assert.ok(sampleLog('bad') === `${bad.join('\n')}\n`);
  });

  it('have no line in common', () => {
    const inGood = new Set(good);
    assert.equal(
      bad.find((line) => inGood.has(line)),
      undefined,
    );
  });

  it('share most of some 50,000 lines once masked, but not all', async function () {
    this.timeout(20_000);
    const { changes } = await compare(good, bad);
    const shared = 1 - changes.added.length / bad.length;
    assert.ok(good.length > 45_000 && good.length < 55_000, `${good.length} lines`);
    assert.ok(shared > 0.85 && shared < 0.99, `${shared} shared`);
  });

  it('fail late, and only in the bad run', () => {
    const firstError = (lines: string[]) => lines.findIndex((line) => line.includes(' ERROR '));
    assert.equal(firstError(good), -1);
    assert.ok(firstError(bad) > 0.8 * bad.length);
  });

  it('hold one block in different places', () => {
    const isRow = (line: string) => line.includes('SKU-');
    const rows = (lines: string[]) => lines.filter(isRow).map((line) => line.slice(line.indexOf('SKU-')));
    assert.deepEqual(rows(bad), rows(good));
    assert.ok(bad.findIndex(isRow) > good.findLastIndex(isRow) + 1000);
  });
});
