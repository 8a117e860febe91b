import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../../../src/lcs/budget';
import { HuntSzymanski, huntSzymanski } from '../../../../src/lcs/exact/huntSzymanski';
import { indexOccurrences } from '../../../../src/lcs/sequences/occurrences';
import { wholeBlock } from '../../../../src/lcs/sequences/blocks';
import { Sampler } from '../../../../src/lcs/sequences/sampling';
import { randomProblem, range } from '../problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from '../reference';

function solverFor({ a, b, alphabetSize }) {
  return new HuntSzymanski(a, indexOccurrences(b, alphabetSize, new Budget()));
}

function assertExact(problem) {
  const alignment = huntSzymanski(problem, new Budget());
  assertValid(problem, alignment);
  assert.equal(alignment.matched, textbookLcs(problem));
}

describe('Hunt–Szymanski', () => {
  it('agrees with the textbook DP', () => {
    fc.assert(fc.property(smallProblems, assertExact), { seed: 1, numRuns: 300 });
  });

  it('agrees with it on moved and repeated stretches of unique symbols', () => {
    const stretch = fc.tuple(fc.nat(60), fc.nat(15)).map(([start, length]) => range(length).map((at) => start + at));
    const side = fc.array(stretch, { maxLength: 8 }).map((stretches) => stretches.flat());
    fc.assert(
      fc.property(side, side, (a, b) => assertExact(problemOf(a, b))),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('stays exact when it has to collect its links', () => {
    for (const alphabetSize of [2, 30]) assertExact(randomProblem(3000, alphabetSize));
  });

  it('solves any block from one index', () => {
    const cuts = fc.tuple(fc.nat(100), fc.nat(100), fc.nat(100), fc.nat(100));
    const problem = randomProblem(200, 6);
    const solver = solverFor(problem);
    const property = fc.property(cuts, ([aStart, aLength, bStart, bLength]) => {
      const [aEnd, bEnd] = [aStart + aLength, bStart + bLength];
      assert.ok(solver.query({ aStart, aEnd, bStart, bEnd }, Sampler.ALL, new Budget()));
      assertValid(problem, solver.alignment());
      assert.equal(solver.matched, textbookLcs({ a: problem.a.slice(aStart, aEnd), b: problem.b.slice(bStart, bEnd) }));
    });
    fc.assert(property, { seed: 1 });
  });

  it('needs no search for a moved block of unique symbols, and returns one range', () => {
    const a = range(100_000);
    const budget = new Budget();
    const { ranges } = huntSzymanski(problemOf(a, [...a.slice(30_000), ...a.slice(0, 30_000)]), budget);
    assert.deepEqual([...ranges], [30_000, 0, 70_000]);
    assert.ok(budget.spent < 12 * a.length);
  });

  it('gives no answer when the budget ends, though the query keeps a valid one', () => {
    const problem = randomProblem(3000, 4);
    for (const work of [0, 5000, 100_000, 1_000_000]) {
      assert.equal(huntSzymanski(problem, new Budget({ work })), undefined);
      const solver = solverFor(problem);
      assert.equal(solver.query(wholeBlock(problem), Sampler.ALL, new Budget({ work })), false);
      assertValid(problem, solver.alignment());
    }
  });
});
