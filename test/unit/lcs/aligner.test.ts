import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createAligner } from '../../../src/lcs/aligner';
import { isExact } from '../../../src/lcs/alignment';
import { Budget } from '../../../src/lcs/budget';
import { ALGORITHM_NAMES } from '../../../src/lcs/choices';
import { Random } from '../../../src/support/random';
import { draw, edit, relatedProblems } from './problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from './reference';

const auto = (problem, seed = 1) => createAligner(problem, { algorithm: 'auto', seed });
const problems = fc.oneof(smallProblems, relatedProblems(4000));
const workBudgets = fc.constantFrom(0, 10, 1e3, 1e4, 3e4, 1e5, 3e5, 1e6);

function assertSound(problem, result, lcs) {
  assertValid(problem, result);
  assert.ok(result.matched <= lcs && lcs <= result.upperBound, `${result.matched} ≤ ${lcs} ≤ ${result.upperBound}`);
}

describe('the aligner', () => {
  for (const algorithm of ALGORITHM_NAMES) {
    it(`${algorithm}: is valid and brackets the LCS at every budget`, () => {
      const property = fc.property(problems, workBudgets, fc.nat(), (problem, work, seed) => {
        const result = createAligner(problem, { algorithm, seed }).improve(new Budget({ work }));
        assertSound(problem, result, textbookLcs(problem));
      });
      fc.assert(property);
    });

    it(`${algorithm}: repeats itself for the same seed and work`, () => {
      const property = fc.property(problems, workBudgets, fc.nat(), (problem, work, seed) => {
        const run = () => createAligner(problem, { algorithm, seed }).improve(new Budget({ work }));
        assert.deepEqual(run(), run());
      });
      fc.assert(property, { numRuns: 30 });
    });
  }

  it('only improves, and ends exact however often it was stopped', () => {
    const property = fc.property(problems, fc.array(workBudgets, { maxLength: 4 }), (problem, budgets) => {
      const lcs = textbookLcs(problem);
      const aligner = auto(problem);
      let last = aligner.best;
      const check = (result) => {
        assertSound(problem, result, lcs);
        assert.ok(result.matched >= last.matched && result.upperBound <= last.upperBound);
        last = result;
      };
      for (const work of [...budgets, Infinity]) check(aligner.improve(new Budget({ work }), check));
      assert.ok(isExact(last));
    });
    fc.assert(property);
  });

  it('keeps the best so far when cancelled', () => {
    const random = new Random(1);
    const problem = problemOf(draw(60_000, 20, random), draw(60_000, 20, random));
    let reported;
    const budget = new Budget({ isCancelled: () => reported?.matched > 10_000 });
    const result = auto(problem).improve(budget, (better) => (reported = better));
    assertValid(problem, result);
    assert.ok(result.matched > 10_000 && !isExact(result));
  });

  it('still matches something with less work than there are lines', () => {
    const random = new Random(1);
    const a = draw(50_000, 1000, random);
    const problem = problemOf(a, edit(a, 0.1, 1000, random));
    const result = auto(problem).improve(new Budget({ work: 20_000 }));
    assertValid(problem, result);
    assert.ok(result.matched > 1000);
  });

  it('finds equal sides equal with no budget', () => {
    const side = draw(1000, 5, new Random(1));
    const result = auto(problemOf(side, side)).improve(new Budget({ work: 0 }));
    assert.deepEqual([result.matched, result.upperBound], [1000, 1000]);
  });

  it('shows an excerpt in one piece, though it could be matched in scraps', () => {
    const a = draw(30_000, 4, new Random(1));
    const result = auto(problemOf([4, ...a, 4], a.slice(20_000, 22_000))).improve(new Budget());
    assert.deepEqual([...result.ranges], [20_001, 0, 2000]);
  });

  it('follows a repetitive input far off the diagonal, with a fraction of the exact work', () => {
    const random = new Random(1);
    const a = draw(300_000, 30, random);
    const problem = problemOf(a, [...edit(a.slice(90_000), 0.2, 30, random), ...draw(90_000, 30, random)]);
    const exactBudget = new Budget();
    const exact = auto(problem).improve(exactBudget);
    const quick = auto(problem).improve(new Budget({ work: exactBudget.spent / 5 }));
    assertValid(problem, quick);
    assert.ok(quick.matched >= 0.99 * exact.matched && !isExact(quick));
  });
});
