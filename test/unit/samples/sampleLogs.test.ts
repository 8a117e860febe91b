import assert from 'node:assert/strict';
import { sampleLog } from '../../../src/samples/sampleLogs';

describe('the sample logs', () => {
  const good = sampleLog('good').split('\n');
  const bad = sampleLog('bad').split('\n');

  it('are the same on every call', () => {
    assert.ok(sampleLog('bad') === bad.join('\n'));
  });

  it('share most of some 50,000 lines, but not all', () => {
    const inGood = new Set(good);
    const shared = bad.filter((line) => inGood.has(line)).length / bad.length;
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
    assert.deepEqual(bad.filter(isRow), good.filter(isRow));
    assert.ok(bad.findIndex(isRow) > good.findLastIndex(isRow) + 1000);
  });
});
