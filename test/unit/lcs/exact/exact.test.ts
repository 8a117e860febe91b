import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../../../src/lcs/budget';
import { STRIP_COLUMNS, Strips } from '../../../../src/lcs/corridor/strips';
import { Sweep } from '../../../../src/lcs/corridor/sweep';
import { Band } from '../../../../src/lcs/exact/band';
import { MAX_EDITS, myers } from '../../../../src/lcs/exact/myers';
import { Random } from '../../../../src/support/random';
import { draw, relatedProblems } from '../problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from '../reference';

function assertLongest(problem, alignment, length = textbookLcs(problem)) {
  assertValid(problem, alignment);
  assert.equal(alignment.matched, length);
}

/** The textbook program with matches allowed only in each strip's rows. */
function corridorLcs({ a, b }, ranges) {
  const column = new Int32Array(a.length + 1);
  b.forEach((symbol, j) => {
    const { start, endExclusive } = ranges[Math.floor(j / STRIP_COLUMNS)];
    for (let i = 0, diagonal = 0; i < a.length; i++) {
      const left = column[i + 1];
      column[i + 1] = a[i] === symbol && i >= start && i < endExclusive ? diagonal + 1 : Math.max(left, column[i]);
      diagonal = left;
    }
  });
  return column[a.length];
}

function bestPath(problem, ranges, edgeMemory) {
  const strips = Strips.load(problem);
  const sweep = new Sweep(strips, undefined, edgeMemory);
  for (const rows of ranges) sweep.advance(rows, new Budget());
  sweep.traceBack(new Budget());
  const path = strips.takeMatches();
  assert.equal(sweep.score, path.matched);
  return path;
}

describe('Myers', () => {
  it('finds the LCS, and gives up only past its limit', () => {
    const property = fc.property(smallProblems, (problem) => {
      const edits = problem.a.length + problem.b.length - 2 * textbookLcs(problem);
      if (edits > MAX_EDITS) assert.equal(myers(problem, new Budget()), undefined);
      else assertLongest(problem, myers(problem, new Budget()));
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('a sweep', () => {
  it('finds the best path in any corridor, with or without room for its edges', () => {
    const property = fc.property(relatedProblems(7000), fc.integer(), (problem, seed) => {
      const random = new Random(seed);
      const strips = Math.ceil(problem.b.length / STRIP_COLUMNS);
      const [some, others] = [0, 1].map(() => draw(strips, problem.a.length + 1, random).sort((x, y) => x - y));
      const ranges = some.map((row, strip) => ({
        start: Math.min(row, others[strip]) >> 1,
        endExclusive: Math.max(row, others[strip]),
      }));
      const expected = corridorLcs(problem, ranges);
      for (const edgeMemory of [undefined, 0]) assertLongest(problem, bestPath(problem, ranges, edgeMemory), expected);
    });
    fc.assert(property, { numRuns: 25 });
  });

  it('traces back through a strip that is taller than its history', () => {
    const random = new Random(1);
    const problem = problemOf(draw(80_000, 3000, random), draw(900, 3000, random));
    assertLongest(problem, bestPath(problem, [{ start: 0, endExclusive: 80_000 }]));
  });
});

describe('a band', () => {
  it('finds the LCS if it reaches the target, refutes the target if not, and is a bound throughout', () => {
    const property = fc.property(relatedProblems(5000), (problem) => {
      const lcs = textbookLcs(problem);
      const strips = Strips.load(problem);
      for (const target of [0, lcs - 1, lcs, lcs + 1, lcs + 300]) {
        const band = new Band(strips, target).search(new Budget(), (bound) => assert.ok(bound >= lcs));
        assert.ok(band.upperBound >= lcs && band.upperBound <= Math.max(lcs, target - 1));
        assertLongest(problem, band.traceBack(new Budget()), target <= lcs ? lcs : 0);
      }
    });
    fc.assert(property, { numRuns: 50 });
  });
});
