import assert from 'node:assert/strict';
import fc from 'fast-check';
import { EMPTY_ALIGNMENT } from '../../../../../src/lcs/alignment';
import { Budget } from '../../../../../src/lcs/budget';
import { budgetedLcs } from '../../../../../src/lcs/papers/budgeted/budgetedLcs';
import { estimateMatchingPairs } from '../../../../../src/lcs/papers/budgeted/frequencyGraph';
import { frequentSymbols } from '../../../../../src/lcs/papers/budgeted/frequentSymbols';
import { guessBlocks, guessDiagonals } from '../../../../../src/lcs/papers/budgeted/guessing';
import { prepare } from '../../../../../src/lcs/papers/budgeted/instance';
import { promisedPairs, sampledBlocks } from '../../../../../src/lcs/papers/budgeted/sampledBlocks';
import { SeededDiagonal } from '../../../../../src/lcs/papers/budgeted/seededDiagonal';
import { shortLcs } from '../../../../../src/lcs/papers/budgeted/shortLcs';
import { Random } from '../../../../../src/support/random';
import { draw, randomProblem, range } from '../../problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from '../../reference';

const n = 10_000;
/** Blocks of 100 by 100. */
const instanceOf = (problem) => prepare(problem, n, new Budget(), new Random(1));
const run = (problem, work, seed = 1) => budgetedLcs(problem, new Budget({ work }), new Random(seed));

function assertAtLeast(problem, alignment, least) {
  assertValid(problem, alignment);
  assert.ok(alignment.matched >= least, `${alignment.matched} is below ${least}`);
}

describe('the four algorithms, each in its regime', () => {
  it('Algorithm 1 is exact with few matching pairs', () => {
    const problem = randomProblem(3000, 3000);
    const found = shortLcs(instanceOf(problem), 1, new Budget({ work: 200_000 }));
    assertAtLeast(problem, found, textbookLcs(problem));
    assert.ok(found.exact);
  });

  it('Algorithm 1 reaches √(LT/n) on a short LCS with too many matching pairs', () => {
    const problem = randomProblem(4000, 400);
    const found = shortLcs(instanceOf(problem), 1, new Budget({ work: 100_000 }));
    assertAtLeast(problem, found, Math.sqrt((textbookLcs(problem) * 100_000) / 4000));
    assert.ok(!found.exact);
  });

  it('Algorithm 2 follows a frequent symbol that changes from block to block', () => {
    // Half of each block is its own symbol, and the rest matches nothing: L = n/2, and one symbol gives 50.
    const side = (parity, filler) => range(n).map((at) => (at % 2 === parity ? Math.floor(at / 100) : filler));
    const problem = problemOf(side(0, 100), side(1, 101));
    assertAtLeast(problem, frequentSymbols(instanceOf(problem), new Budget({ work: 200_000 })), n / 2);
  });

  it('Algorithm 3 finds a good diagonal away from the main one', () => {
    // Every tenth diagonal is a perfect match, and the others have nothing in common.
    const side = (shift) => range(n).map((at) => (at + shift) % 1000);
    const problem = problemOf(side(0), side(500));
    const algorithm = new SeededDiagonal(instanceOf(problem));
    assertAtLeast(problem, guessDiagonals(algorithm, EMPTY_ALIGNMENT, new Budget({ work: 2e6 })), 0.75 * n);
  });

  describe('Algorithm 4', () => {
    // Every other block of a is in b, and so no diagonal has more than one good block.
    const kept = range(n).filter((at) => Math.floor(at / 100) % 2 === 0);
    const problem = problemOf(range(n), kept);
    const length = n / 2;

    it('finds its share p of a block sequence that lies on no diagonal', () => {
      const instance = instanceOf(problem);
      // Estimates of zero point to no block, which leaves the uniform sample.
      const found = sampledBlocks(instance, new Float32Array(instance.grid.cells), length, new Budget({ work: 4e6 }));
      assertAtLeast(problem, found, promisedPairs(instance, length, 4e6) / 2);
    });

    it('tests first the blocks that have enough matching pairs', () => {
      const instance = instanceOf(problem);
      const estimates = estimateMatchingPairs(instance, 1, new Budget());
      assertAtLeast(problem, sampledBlocks(instance, estimates, length, new Budget({ work: 1e6 })), length);
    });

    it('reaches the order of L³/n² when it has to guess its parameters', () => {
      assertAtLeast(
        problem,
        guessBlocks(instanceOf(problem), EMPTY_ALIGNMENT, new Budget({ work: 5e6 })),
        length ** 3 / (4 * n ** 2),
      );
    });
  });
});

describe('budgetedLcs', () => {
  it('is valid at every budget', () => {
    const budgets = fc.constantFrom(0, 1, 100, 1000, 3000, 10_000, 30_000, 100_000);
    const property = fc.property(smallProblems, budgets, fc.nat(), (problem, work, seed) => {
      const alignment = run(problem, work, seed);
      assertValid(problem, alignment);
      assert.ok(alignment.matched <= textbookLcs(problem));
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  it('is exact without a limit, as T = n² makes Algorithm 1', () => {
    const property = fc.property(smallProblems, (problem) => {
      assertAtLeast(problem, run(problem, Infinity), textbookLcs(problem));
    });
    fc.assert(property, { seed: 1 });
  });

  it('is within n^0.8 / T^0.4 of the LCS, for sides of any lengths', () => {
    const random = new Random(1);
    for (const alphabetSize of [2, 30, 1000]) {
      for (const lengths of [
        [3000, 3000],
        [3000, 300],
        [300, 3000],
      ]) {
        const problem = problemOf(...lengths.map((length) => draw(length, alphabetSize, random)));
        const length = textbookLcs(problem);
        for (const T of [3000, 30_000]) assertAtLeast(problem, run(problem, 64 * T), (length * T ** 0.4) / 3000 ** 0.8);
      }
    }
  });

  it('keeps to its work, and still answers when that is less than reading the input takes', () => {
    const problem = randomProblem(200_000, 20);
    for (const work of [100_000, 1e6, 1e7]) {
      const budget = new Budget({ work });
      assertAtLeast(problem, budgetedLcs(problem, budget, new Random(1)), 10);
      assert.ok(budget.spent < work + 30_000, `spent ${budget.spent} of ${work}`);
    }
  });

  it('stops when cancelled', () => {
    const budget = new Budget({ isCancelled: () => budget.spent > 1e6 });
    const problem = randomProblem(100_000, 20);
    assertValid(problem, budgetedLcs(problem, budget, new Random(1)));
    assert.ok(budget.spent < 1.1e6);
  });

  it('repeats a run for the same seed and work', () => {
    const problem = randomProblem(n, 50);
    for (const work of [100_000, 1e6]) {
      assert.deepEqual(run(problem, work, 7), run(problem, work, 7));
    }
    assert.notDeepEqual(run(problem, 100_000, 7), run(problem, 100_000, 8));
  });
});
