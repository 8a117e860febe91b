import assert from 'node:assert/strict';
import fc from 'fast-check';
import { EMPTY_ALIGNMENT } from '../../../../src/lcs/alignment';
import { Budget } from '../../../../src/lcs/budget';
import { fillGaps } from '../../../../src/lcs/guides/fillGaps';
import { randomProblem } from '../problems';
import { assertValid, smallProblems, textbookLcs } from '../reference';

describe('filling gaps greedily', () => {
  const fill = (problem) => fillGaps(problem, EMPTY_ALIGNMENT, new Budget());

  it('matches only equal lines, in order', () => {
    fc.assert(fc.property(smallProblems, (problem) => assertValid(problem, fill(problem))));
  });

  it('finds over half of the LCS where hardly two lines in a row match', () => {
    const problem = randomProblem(3000, 50);
    assert.ok(fill(problem).matched > textbookLcs(problem) / 2);
  });
});
