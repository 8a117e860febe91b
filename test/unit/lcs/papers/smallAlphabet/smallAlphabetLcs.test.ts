import assert from 'node:assert/strict';
import fc from 'fast-check';
import { rangeCount } from '../../../../../src/lcs/alignment';
import { Budget } from '../../../../../src/lcs/budget';
import { Corridor } from '../../../../../src/lcs/corridor/corridor';
import { Strips } from '../../../../../src/lcs/corridor/strips';
import { Random } from '../../../../../src/support/random';
import { smallAlphabetGuide, smallAlphabetLcs } from '../../../../../src/lcs/papers/smallAlphabet/smallAlphabetLcs';
import { stretchedRuns } from '../../../../bench/corpus/stretched';
import { draw, edit, relatedProblems } from '../../problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from '../../reference';

const problems = fc.oneof(smallProblems, relatedProblems(3000));
const workBudgets = fc.constantFrom(0, 1e3, 1e5, 3e5, 5e5, 1e6, Infinity);
const solve = (problem, budget = new Budget(), seed = 1) => smallAlphabetLcs(problem, budget, new Random(seed));
const biased = (length, shareOfOnes, random) => Array.from({ length }, () => Number(random.next() < shareOfOnes));

function bestSingleSymbol({ a, b }) {
  const count = (side, symbol) => side.filter((other) => other === symbol).length;
  return Math.max(0, ...[...new Set(a)].map((symbol) => Math.min(count(a, symbol), count(b, symbol))));
}

function assertShareOfLcs(problem, least) {
  const result = solve(problem);
  assertValid(problem, result);
  const share = result.matched / textbookLcs(problem);
  assert.ok(share >= least, `${share} ≥ ${least}`);
}

describe('the small-alphabet algorithm', () => {
  it('is valid and never below the best single symbol, at any budget and whatever the seed', () => {
    const property = fc.property(problems, workBudgets, fc.nat(), (problem, work, seed) => {
      const result = solve(problem, new Budget({ work }));
      assertValid(problem, result);
      assert.ok(result.matched >= bestSingleSymbol(problem));
      assert.deepEqual(solve(problem, new Budget({ work }), seed), result);
    });
    fc.assert(property, { numRuns: 50 });
  });

  it('stays valid and above the best single symbol wherever it is cancelled', () => {
    const random = new Random(1);
    const problem = problemOf(draw(4000, 2, random), draw(5000, 2, random));
    const [whole, floor] = [new Budget(), bestSingleSymbol(problem)];
    solve(problem, whole);
    for (let stop = 0; stop < whole.spent; stop += whole.spent / 50) {
      const budget: Budget = new Budget({ isCancelled: () => budget.spent > stop });
      const result = solve(problem, budget);
      assertValid(problem, result);
      assert.ok(result.matched >= floor);
    }
  });

  it('keeps to a budget that covers the single symbol', () => {
    const random = new Random(1);
    const problem = problemOf(draw(100_000, 2, random), draw(150_000, 2, random));
    for (const work of [1.2e6, 2e6, 4e6, 8e6, 16e6]) {
      const budget = new Budget({ work });
      solve(problem, budget);
      assert.ok(budget.spent <= 1.05 * work, `${budget.spent} of ${work}`);
    }
  });

  it('nearly matches an edited copy, on either side', () => {
    const random = new Random(1);
    const a = draw(4000, 2, random);
    const b = [...draw(3000, 2, random), ...edit(a, 0.05, 2, random)];
    assertShareOfLcs(problemOf(a, b), 0.9);
    assertShareOfLcs(problemOf(b, a), 0.9);
  });

  it('beats one half where each side is short of a different bit', () => {
    const a = biased(3000, 0.3, new Random(1));
    assertShareOfLcs(problemOf(a, [...a.map((bit) => 1 - bit), ...Array(500).fill(1)]), 0.9);
  });

  it('nearly matches balanced streaks that the other side stretches, which takes structure rectangles', () => {
    const problem = stretchedRuns(8000, 1, 1);
    const result = solve(problem);
    assertValid(problem, result);
    assert.ok(result.matched > 0.9 * problem.a.length, `${result.matched} of ${problem.a.length}`);
  });

  it('finds the pair of symbols that match, though a third is more common', () => {
    const shared = draw(2000, 2, new Random(1));
    const third = Array(1200).fill(2);
    assertShareOfLcs(problemOf([...third, ...shared], [...shared, ...third]), 0.95);
  });

  it('does bounded work on a huge alphabet', () => {
    const random = new Random(1);
    const budget = new Budget();
    solve(problemOf(draw(200_000, 50_000, random), draw(200_000, 50_000, random)), budget);
    assert.ok(budget.spent < 50 * 400_000);
  });
});

describe('the small-alphabet guide', () => {
  it('is valid at any budget', () => {
    const property = fc.property(problems, workBudgets, (problem, work) => {
      assertValid(problem, smallAlphabetGuide(problem, new Budget({ work }), new Random(1)));
    });
    fc.assert(property);
  });

  it('leads a corridor through phases of different lengths, with few pairs', () => {
    const random = new Random(1);
    const phases = (lengths) => lengths.flatMap((length, phase) => biased(length, phase % 2 ? 0.95 : 0.05, random));
    const problem = problemOf(phases([8000, 8000, 8000, 8000]), phases([40_000, 9000, 9000, 9000]));
    const guide = smallAlphabetGuide(problem, new Budget(), random);
    const polished = (course) => Corridor.around(course, 1000, Strips.load(problem)).polish(new Budget()).matched;
    assert.ok(rangeCount(guide) < 100);
    assert.ok(polished(guide) > 1.3 * polished({ ranges: new Int32Array(0), matched: 0 }));
  });
});
