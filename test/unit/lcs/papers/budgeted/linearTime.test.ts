import assert from 'node:assert/strict';
import { EMPTY_ALIGNMENT, type Problem } from '../../../../../src/lcs/alignment';
import { Budget } from '../../../../../src/lcs/budget';
import { budgetedLcs } from '../../../../../src/lcs/papers/budgeted/budgetedLcs';
import { guessBlocks } from '../../../../../src/lcs/papers/budgeted/guessing';
import { prepare } from '../../../../../src/lcs/papers/budgeted/instance';
import { linearTimeWork, timeSteps, workLimit } from '../../../../../src/lcs/papers/budgeted/linearTime';
import { Random } from '../../../../../src/support/random';
import { range } from '../../problems';
import { assertValid, problemOf } from '../../reference';

const linearTime = (problem: Problem) => new Budget({ work: linearTimeWork(problem) });

function assertFinds(problem: Problem, least: number) {
  const found = budgetedLcs(problem, linearTime(problem), new Random(1));
  assertValid(problem, found);
  assert.ok(found.matched >= least, `${found.matched} is below ${least}`);
}

/** Streaks of equal symbols in opposite orders. They add few pairs to the LCS, and too many for Algorithm 1 to be exact. */
function withOppositeStreaks({ a, b, alphabetSize }: Problem, symbols: number, length: number): Problem {
  const streaks = range(symbols * length).map((at) => alphabetSize + Math.floor(at / length));
  return problemOf([...streaks, ...a], [...streaks.reverse(), ...b]);
}

describe('budgetedLcs in linear time', () => {
  it('has T ≥ n, and work for it that is linear in n, at any size', () => {
    for (const n of [1, 1000, 3e6, 150e6]) {
      for (const alphabetSize of [1, n, 2 * n, 2 ** 31 - 1]) {
        // Only the lengths are read.
        const problem = { a: { length: n }, b: { length: n }, alphabetSize } as Problem;
        const work = linearTimeWork(problem);
        assert.ok(work <= 110 * n && work <= workLimit(problem));
        assert.ok(timeSteps(n, work) >= n);
      }
    }
  });

  it('thins nothing, however large the alphabet', () => {
    const n = 5000;
    for (const spacing of [1, 4, 5, 400_000]) {
      const side = range(n).map((at) => at * spacing);
      assertFinds(problemOf(side, [...side.slice(1000), ...side.slice(0, 1000)]), n - 1000);
    }
  });

  it("finds Algorithm 2's frequent symbols, though they come last in a large alphabet", () => {
    // Each symbol has a streak of 200 in a, and of 400 in b. So L = |a|, and no diagonal holds much of it.
    const streaks = (length: number) => range(100 * length).map((at) => 200_000 + Math.floor(at / length));
    assertFinds(problemOf(streaks(200), streaks(400)), 10_000);
  });

  it("finds Algorithm 3's diagonal, away from the main one", () => {
    // Every tenth diagonal is a perfect match, and the others have nothing in common.
    const side = (shift: number) => range(90_000).map((at) => (at + shift) % 3000);
    assertFinds(problemOf(side(0), side(1500)), 15_000);
  });

  it("beats the bound in Algorithm 4's regime, and comes near Algorithm 4 alone", () => {
    // Every fourth stretch of unique lines goes to b's end, so the LCS leaves each diagonal at once.
    const unique = range(164_000);
    const isMoved = (at: number) => Math.floor(at / 90) % 4 === 3;
    const kept = unique.filter((at) => !isMoved(at));
    const problem = withOppositeStreaks(problemOf(unique, [...kept, ...unique.filter(isMoved).reverse()]), 60, 600);

    const n = problem.a.length;
    const budget = linearTime(problem);
    const instance = prepare(problem, n, budget, new Random(1));
    assert.ok(instance);
    const alone = guessBlocks(instance, EMPTY_ALIGNMENT, budget).matched;
    assertFinds(problem, Math.max((3 * kept.length) / n ** 0.4, 0.4 * alone));
  });
});
