import assert from 'node:assert/strict';
import { type Answer, findFault } from '../../bench/approxdiff';
import { worstCase } from '../../bench/suite';

describe('the benchmark', () => {
  const right: Answer = {
    linesA: 3,
    linesB: 4,
    matched: 2,
    upperBound: 2,
    exact: true,
    hunks: [[1, 2, 1, 3]],
    milliseconds: { reading: 0, aligning: 0 },
  };
  const faultOf = (change: Partial<Answer>) => findFault([...'abc'], [...'axyc'], { ...right, ...change }, 2) ?? 'none';

  it('accepts a right answer and names the fault in a wrong one', () => {
    assert.equal(faultOf({}), 'none');
    assert.match(faultOf({ hunks: [[1, 2, 1, 2]] }), /out of step/);
    assert.match(faultOf({ hunks: [[2, 2, 2, 3]], matched: 3 }), /different line/);
    assert.match(faultOf({ matched: 3 }), /claims 3/);
    assert.match(faultOf({ upperBound: 1 }), /upper bound/);
    assert.match(faultOf({ hunks: [[1, 3, 1, 4]], matched: 1 }), /exact/);
  });

  it('meets a target only when every case does', () => {
    const met = (...figures: number[]) => {
      const cases = figures.map((figure) => ({ name: 'pair', figure }));
      return worstCase('goal', cases, { figure: (of) => of.figure, show: String, atMost: 2 }).met;
    };
    assert.deepEqual([met(1, 2), met(1, 3), met(1, NaN), met()], [true, false, false, undefined]);
  });
});
