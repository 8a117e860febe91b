import assert from 'node:assert/strict';
import fc from 'fast-check';
import { AlignmentBuilder } from '../../../../src/lcs/alignment';
import { splice } from '../../../../src/lcs/anytime/splice';
import { assertValid, problemOf } from '../reference';

function alignmentOf(...ranges) {
  const builder = new AlignmentBuilder();
  for (const range of ranges) builder.add(...range);
  return builder.finish();
}

const alignments = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(6))).map((steps) => {
  let [i, j] = [0, 0];
  return alignmentOf(
    ...steps.map(([skipA, skipB, length]) => [(i += skipA + length) - length, (j += skipB + length) - length, length]),
  );
});

describe('splice', () => {
  it('keeps order and is no shorter than either', () => {
    const allEqual = problemOf(new Int32Array(200), new Int32Array(200));
    const property = fc.property(alignments, alignments, (first, second) => {
      const spliced = splice(first, second);
      assertValid(allEqual, spliced);
      assert.ok(spliced.matched >= Math.max(first.matched, second.matched));
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it('takes the better side of a crossing from each', () => {
    const first = alignmentOf([0, 0, 10], [20, 20, 5], [30, 40, 2]);
    const second = alignmentOf([0, 5, 3], [22, 22, 3], [30, 30, 9]);
    assert.deepEqual(splice(first, second), alignmentOf([0, 0, 10], [20, 20, 5], [30, 30, 9]));
  });

  it('keeps the current alignment on a tie', () => {
    const current = alignmentOf([0, 5, 4]);
    assert.deepEqual(splice(current, alignmentOf([1, 0, 4])), current);
  });
});
