import assert from 'node:assert/strict';
import { pairsNeeded } from '../../../../src/cli/compare/threshold';

describe('pairsNeeded', () => {
  it('is exact at the threshold', () => {
    for (let pairs = 0; pairs <= 1000; pairs++) assert.equal(pairsNeeded((pairs / 10).toFixed(1), 2000), pairs);
    assert.equal(pairsNeeded('50.00000000000000000001', 200), 51);
    assert.equal(pairsNeeded('100', 0), 0);
  });
});
