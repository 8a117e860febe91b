import assert from 'node:assert/strict';
import { overviewOf } from '../../../../src/comparison/rows/overview';
import { InlineLayout } from '../../../../src/comparison/rows/rows';

describe('the overview', () => {
  function overview(hunkNumbers: number[], linesA: number, bands: number) {
    const hunks = Int32Array.from(hunkNumbers);
    return overviewOf(new InlineLayout({ hunks, gaps: hunks }, linesA), bands, true);
  }

  it('shows one change among ten million lines', async () => {
    const { a, b, firstChanges } = await overview([7_000_000, 7_000_001, 7_000_000, 7_000_000], 10_000_000, 4);
    assert.deepEqual(a.map(Math.sign), [0, 0, 1, 0]);
    assert.deepEqual(b, [0, 0, 0, 0]);
    assert.deepEqual(firstChanges, [-1, -1, 0, -1]);
  });

  it('spreads a tall change over the rows that each side has', async () => {
    const { a, b } = await overview([50, 200, 50, 200], 250, 4);
    assert.deepEqual(a, [0.5, 1, 0, 0]);
    assert.deepEqual(b, [0, 0, 1, 0.5]);
  });
});
