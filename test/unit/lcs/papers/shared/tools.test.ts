import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../../../../src/lcs/budget';
import { Random } from '../../../../../src/support/random';
import { BlockGrid } from '../../../../../src/lcs/sequences/blocks';
import { bestBlockSequence } from '../../../../../src/lcs/papers/shared/blockSequence';
import { countMatchingPairs, countSymbols } from '../../../../../src/lcs/sequences/counts';
import { indexProblem } from '../../../../../src/lcs/sequences/occurrences';
import { Sampler } from '../../../../../src/lcs/sequences/sampling';
import { matchBestSymbol } from '../../../../../src/lcs/papers/shared/singleSymbol';
import { range } from '../../problems';
import { assertValid, problemOf, smallProblems } from '../../reference';

describe('counts', () => {
  it('counts symbols', () => {
    assert.deepEqual([...countSymbols(Int32Array.of(2, 0, 2), 4)], [1, 0, 2, 0]);
  });

  it('counts matching pairs', () => {
    const property = fc.property(smallProblems, (problem) => {
      const pairs = [...problem.a].flatMap((x) => [...problem.b].filter((y) => x === y));
      assert.equal(countMatchingPairs(problem), pairs.length);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('Sampler', () => {
  it('keeps items at its rate', () => {
    for (const rate of [0, 0.01, 0.5, 1]) {
      const sampler = new Sampler(rate, new Random(1));
      let kept = 0;
      for (let at = sampler.skip(); at < 100_000; at += 1 + sampler.skip()) kept++;
      assert.ok(Math.abs(kept - rate * 100_000) <= 4 * Math.sqrt(100_000 * rate * (1 - rate)));
    }
  });
});

describe('the single-symbol match (Lemma 7)', () => {
  it('matches at least M ÷ (|a| + |b|) pairs', () => {
    const property = fc.property(smallProblems, (problem) => {
      const alignment = matchBestSymbol(indexProblem(problem, new Budget()), new Budget());
      assertValid(problem, alignment);
      assert.ok(alignment.matched * (problem.a.length + problem.b.length) >= countMatchingPairs(problem));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('blocks', () => {
  const grid = new BlockGrid(problemOf(range(35), range(50)), 10);

  it('cuts the last block short and lists diagonals', () => {
    assert.deepEqual(grid.block(19), { aStart: 30, aEnd: 35, bStart: 40, bEnd: 50 });
    assert.deepEqual(grid.diagonal(8), [2, 8, 14]);
    assert.deepEqual(grid.diagonal(10), [10, 16]);
  });

  it('finds the block sequence that trying all of them finds', () => {
    const follows = (cell, previous) => Math.floor(cell / 5) > Math.floor(previous / 5) && cell % 5 > previous % 5;
    const property = fc.property(fc.array(fc.nat(3), { minLength: 20, maxLength: 20 }), (scores) => {
      const bestOf = (cells) =>
        Math.max(0, ...cells.map((cell) => scores[cell] + bestOf(cells.filter((next) => follows(next, cell)))));
      const cells = bestBlockSequence(grid, Int32Array.from(scores), new Budget());
      assert.ok(cells.every((cell, at) => at === 0 || follows(cell, cells[at - 1])));
      const total = cells.reduce((sum, cell) => sum + scores[cell], 0);
      assert.equal(total, bestOf(range(20)));
    });
    fc.assert(property, { seed: 1 });
  });
});
