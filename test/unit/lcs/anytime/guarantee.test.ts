import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createAligner } from '../../../../src/lcs/aligner';
import type { Problem } from '../../../../src/lcs/alignment';
import { certifiesRatio } from '../../../../src/lcs/anytime/guarantee';
import { Budget } from '../../../../src/lcs/budget';
import { randomProblem, range } from '../problems';
import { assertValid, problemOf, smallProblems } from '../reference';

const auto = (problem: Problem) => createAligner(problem, { algorithm: 'auto', seed: 1, threads: 1 });

/** With no work, the pipeline runs only the stage that secures the guarantee. */
const noWork = (isCancelled?: () => boolean) => new Budget({ work: 0, isCancelled });

function bestSingleSymbol({ a, b }: Problem) {
  const count = (side: Int32Array, symbol: number) => side.filter((other) => other === symbol).length;
  return Math.max(0, ...[...new Set(a)].map((symbol) => Math.min(count(a, symbol), count(b, symbol))));
}

describe('the guarantee of auto', () => {
  // Five copies of each symbol, shifted by a third: one symbol gives 5 pairs, and the LCS is at least two thirds.
  const n = 30_000;
  const ids = range(n).map((at) => Math.floor(at / 5));
  const shifted = problemOf(ids, [...ids.slice(n / 3), ...ids.slice(0, n / 3)]);

  it('is certified just when matched × n^0.4 reaches the bound', () => {
    // 100,000^0.4 = 100
    const problem = problemOf(range(100_000), [0]);
    assert.deepEqual(
      [999, 1001].map((upperBound) => certifiesRatio(problem, 10, upperBound)),
      [true, false],
    );
  });

  it('matches the best single symbol, even with no work', () => {
    const property = fc.property(smallProblems, (problem) => {
      const result = auto(problem).improve(noWork());
      assertValid(problem, result);
      assert.ok(result.matched >= bestSingleSymbol(problem));
    });
    fc.assert(property);
  });

  it('skips the time-budgeted algorithm when the best single symbol certifies the ratio', () => {
    const problem = randomProblem(n, 4);
    const result = auto(problem).improve(noWork());
    // Shrinking may add a few pairs at the ends.
    assert.ok(Math.abs(result.matched - bestSingleSymbol(problem)) < 10);
    assert.equal(result.lacksGuarantee, false);
  });

  it('runs the time-budgeted algorithm otherwise, even with no work', () => {
    const result = auto(shifted).improve(noWork());
    assertValid(shifted, result);
    assert.ok(result.matched * n ** 0.4 >= (2 * n) / 3, `${result.matched} pairs`);
    assert.equal(result.lacksGuarantee, false);
  });

  it('holds once that algorithm has run, though the bound certifies nothing', () => {
    const result = auto(problemOf(range(n), range(n).reverse())).improve(noWork());
    assert.deepEqual([result.matched, result.lacksGuarantee], [1, false]);
  });

  it('is said to be lacking after a cancellation, until a later call secures it', () => {
    const aligner = auto(shifted);
    assert.equal(aligner.improve(noWork(() => true)).lacksGuarantee, true);
    assert.equal(aligner.improve(noWork()).lacksGuarantee, false);
  });

  it('is said to be lacking when a cancellation comes after the best single symbol', () => {
    let matched = 0;
    const budget = noWork(() => matched > 0);
    const result = auto(shifted).improve(budget, (better) => (matched = better.matched));
    assert.deepEqual([result.matched, result.lacksGuarantee], [5, true]);
  });
});
