import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../../../../src/lcs/budget';
import { linearLcs } from '../../../../../src/lcs/papers/linear/linearLcs';
import { Random } from '../../../../../src/support/random';
import { draw, edit, randomProblem, range, relatedProblems } from '../../problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from '../../reference';

function run(problem, limits = {}, seed = 1) {
  const budget = new Budget(limits);
  const alignment = linearLcs(problem, budget, new Random(seed));
  assertValid(problem, alignment);
  return { ...alignment, spent: budget.spent };
}

function editedCopy(length, alphabetSize) {
  const random = new Random(length);
  const a = draw(length, alphabetSize, random);
  return problemOf(a, edit(a, 0.1, alphabetSize, random));
}

const anyProblem = fc.oneof(smallProblems, relatedProblems(1500));

describe('linearLcs', () => {
  it('is valid at any budget, and keeps close to it', () => {
    fc.assert(
      fc.property(anyProblem, fc.nat(17), fc.integer(), (problem, exponent, seed) => {
        const work = 2 ** exponent;
        const { spent } = run(problem, { work }, seed);
        assert.ok(spent <= 1.1 * work + 500, `spent ${spent} of ${work}`);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('is within √n of the LCS', () => {
    fc.assert(
      fc.property(anyProblem, (problem) => {
        const n = Math.max(problem.a.length, problem.b.length);
        assert.ok(run(problem).matched * Math.sqrt(n) >= textbookLcs(problem));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('repeats a run from its seed', () => {
    const problem = randomProblem(3000, 8);
    assert.deepEqual(run(problem, { work: 50_000 }, 7), run(problem, { work: 50_000 }, 7));
  });

  it('does nothing once cancelled', () => {
    assert.equal(run(randomProblem(3000, 8), { isCancelled: () => true }).spent, 0);
  });

  for (const [kind, alphabetSize] of Object.entries({ two: () => 2, '√n': Math.sqrt, 'n/20': (n) => n / 20 })) {
    it(`takes near-linear work over ${kind} symbols`, () => {
      const [small, medium, large] = [1600, 14_400, 102_400].map((n) => run(editedCopy(n, alphabetSize(n))).spent / n);
      // Work of n^1.25 would grow by 2.8 for each line.
      assert.ok(medium < 1.5 * small && large < 2 * small, `${small}, ${medium} and ${large} for each line`);
    });
  }

  it('matches something in related sides with a thousand units of work', () => {
    for (const alphabetSize of [2, 100, 100_000]) {
      for (const length of [300, 50_000]) assert.ok(run(editedCopy(length, alphabetSize), { work: 1000 }).matched > 0);
    }
  });

  it('finds a match far from the diagonal, from end to end, with one unit of work for each line', () => {
    const n = 100_000;
    const shifted = range(n).map((at) => at + n / 2);
    const { ranges, matched } = run(problemOf(range(n), shifted), { work: 2 * n });
    assert.ok(matched > 200, `${matched}`);
    assert.ok(ranges[0] < 0.55 * n && ranges.at(-3) > 0.95 * n);
  });
});
