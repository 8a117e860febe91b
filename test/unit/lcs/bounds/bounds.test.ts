import assert from 'node:assert/strict';
import fc from 'fast-check';
import { EMPTY_ALIGNMENT } from '../../../../src/lcs/alignment';
import { absentGramsBound } from '../../../../src/lcs/bounds/absentGrams';
import { symbolGroupsBound } from '../../../../src/lcs/bounds/symbolGroups';
import { Budget } from '../../../../src/lcs/budget';
import { solveExactly } from '../../../../src/lcs/exact/solveExactly';
import { Random } from '../../../../src/support/random';
import { symbolStatisticsOf } from '../../../../src/lcs/sequences/symbolStatistics';
import { draw, relatedProblems } from '../problems';
import { problemOf, smallProblems, textbookLcs } from '../reference';

const BOUNDS = {
  'absent grams': (problem, size, budget) => absentGramsBound(problem, size, budget),
  'symbol groups': (problem, size, budget) => {
    const known = size % 2 ? solveExactly(problem, new Budget()) : EMPTY_ALIGNMENT;
    return symbolGroupsBound(problem, symbolStatisticsOf(problem), known, size, budget);
  },
};

for (const [name, bound] of Object.entries(BOUNDS)) {
  describe(`the bound from ${name}`, () => {
    it('is never below the LCS, even when cut short', () => {
      const problems = fc.oneof(smallProblems, relatedProblems(2500));
      const budgets = fc.constantFrom(0, 5000, Infinity);
      const property = fc.property(problems, fc.integer({ min: 1, max: 6 }), budgets, (problem, size, work) => {
        assert.ok(bound(problem, size, new Budget({ work })) >= textbookLcs(problem));
      });
      fc.assert(property);
    });

    it('sees disorder that counting cannot', () => {
      const side = draw(3000, 2000, new Random(1));
      const problem = problemOf(side, side.toReversed());
      assert.ok(bound(problem, 2, new Budget()) < 0.9 * symbolStatisticsOf(problem).upperBound);
    });
  });
}
