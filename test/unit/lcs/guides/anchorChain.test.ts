import assert from 'node:assert/strict';
import { forEachRange } from '../../../../src/lcs/alignment';
import { Budget } from '../../../../src/lcs/budget';
import { anchorChainGuide } from '../../../../src/lcs/guides/anchorChain';
import { Random } from '../../../../src/support/random';

describe('the anchor chain guide', () => {
  const [LINES, SHARED, SHIFT, KINDS] = [200_000, 60_000, 30_000, 12];
  const HARMLESS_DRIFT = 1000;

  it('follows a shared stretch, and no anchors that match by chance around it', () => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = new Random(seed);
      const [a, b] = [0, 1].map(() => Int32Array.from({ length: LINES }, () => random.below(KINDS)));
      b.set(a.subarray(0, SHARED), SHIFT);
      const guide = anchorChainGuide(7)({ a, b, alphabetSize: KINDS }, new Budget(), random);
      assert.ok(guide.matched > SHARED * 0.99);
      forEachRange(guide, (aStart, bStart) =>
        assert.ok(Math.abs(bStart - aStart - SHIFT) < HARMLESS_DRIFT, `seed ${seed}`),
      );
    }
  });
});
