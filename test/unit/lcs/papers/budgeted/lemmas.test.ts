import assert from 'node:assert/strict';
import { Budget } from '../../../../../src/lcs/budget';
import { estimateMatchingPairs, findFrequentSymbols } from '../../../../../src/lcs/papers/budgeted/frequencyGraph';
import { prepare } from '../../../../../src/lcs/papers/budgeted/instance';
import { Random } from '../../../../../src/support/random';
import { wholeBlock } from '../../../../../src/lcs/sequences/blocks';
import { countMatchingPairs } from '../../../../../src/lcs/sequences/counts';
import { randomProblem, range } from '../../problems';
import { assertValid, problemOf, textbookLcs } from '../../reference';

const instanceOf = (problem, T = 1) => prepare(problem, T, new Budget(), new Random(1));

/** The bounds hold with a probability, so each is tried many times. */
function assertLikely(trials, share, holds) {
  const held = range(trials).filter(holds).length;
  assert.ok(held >= share * trials, `held ${held} times of ${trials}`);
}

describe('the basic tools', () => {
  // Unique symbols are the hard case: a sample gains nothing from chance matches.
  const unique = problemOf(range(1000), [...range(1000).slice(600), ...range(600)]);
  const problems = [unique, randomProblem(500, 40)];

  it('Lemma 3: matches more than L/β − 1 pairs, in Õ((n + M)/β) work', () => {
    for (const problem of problems) {
      const { basic } = instanceOf(problem);
      const length = textbookLcs(problem);
      const size = problem.a.length + countMatchingPairs(problem);
      assert.equal(basic.approximate(wholeBlock(problem), 1, new Budget()).matched, length);
      for (const beta of [8, 50, 400]) {
        const budget = new Budget();
        assertLikely(100, 0.95, () => {
          const alignment = basic.approximate(wholeBlock(problem), beta, budget);
          assertValid(problem, alignment);
          return alignment.matched > length / beta - 1;
        });
        assert.ok(budget.spent / 100 < (8 * size * Math.log2(size)) / beta);
      }
    }
  });

  it('Lemma 4: matches at least L/β pairs, even when L is below β', () => {
    const problem = problemOf(range(1000), [1000, 777, 1001]);
    const { basic } = instanceOf(problem);
    assert.deepEqual([...basic.approximateOrMatchOne(wholeBlock(problem), 1e6, new Budget()).ranges], [777, 1, 1]);
  });

  it('Lemma 5: never says yes wrongly, and rarely says no wrongly', () => {
    for (const problem of problems) {
      const { basic } = instanceOf(problem);
      const length = textbookLcs(problem);
      const decide = (threshold) => basic.decide(wholeBlock(problem), threshold, new Budget());
      assertLikely(50, 1, () => decide(length + 1) === undefined);
      assertLikely(100, 0.9, () => decide(length)?.matched === length);
    }
  });

  it('Lemma 5: says no cheaply when L is far below the threshold', () => {
    const problem = problemOf(range(10_000), range(10_000).reverse());
    const budget = new Budget();
    assert.equal(instanceOf(problem).basic.decide(wholeBlock(problem), 2000, budget), undefined);
    assert.ok(budget.spent < problem.a.length / 4);
  });
});

describe('the frequency graph', () => {
  // Skewed, so that the nodes have many levels and some are sampled.
  const random = new Random(1);
  const side = () => range(4000).map((at) => Math.floor(300 * random.next() ** (1 + (at % 1000) / 250)));
  const problem = problemOf(side(), side());
  const instance = instanceOf(problem, 400);
  const { grid } = instance;
  const q = instance.matchingPairs / grid.cells;
  const blocks = range(grid.cells).map((cell) => {
    const { aStart, aEnd, bStart, bEnd } = grid.block(cell);
    return problemOf(problem.a.slice(aStart, aEnd), problem.b.slice(bStart, bEnd));
  });

  it('Lemma 6: estimates the matching pairs of a block within [M/8 − q, 4M]', () => {
    for (const slack of [q / 20, q]) {
      const estimates = estimateMatchingPairs(instance, slack, new Budget());
      assertLikely(grid.cells, 0.99, (cell) => {
        const pairs = countMatchingPairs(blocks[cell]);
        return estimates[cell] >= pairs / 8 - slack && estimates[cell] <= 4 * pairs;
      });
    }
  });

  it('Lemma 8: finds a symbol that both sides of a block have (M − q) ÷ 16m times', () => {
    const { symbols, counts } = findFrequentSymbols(instance, q / 4, 2, new Budget());
    blocks.forEach(({ a, b }, cell) => {
      for (const side of [a, b]) assert.ok(side.filter((symbol) => symbol === symbols[cell]).length >= counts[cell]);
      assert.ok(counts[cell] >= (countMatchingPairs(blocks[cell]) - q / 4) / (16 * grid.size));
    });
  });
});
