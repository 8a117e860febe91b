import assert from 'node:assert/strict';
import { createAligner } from '../../../../src/lcs/aligner';
import { EMPTY_ALIGNMENT } from '../../../../src/lcs/alignment';
import { Budget } from '../../../../src/lcs/budget';
import { Corridor } from '../../../../src/lcs/corridor/corridor';
import { Strips } from '../../../../src/lcs/corridor/strips';
import { Sweep } from '../../../../src/lcs/corridor/sweep';
import { ThreadPool } from '../../../../src/lcs/threads/threadPool';
import { Band } from '../../../../src/lcs/exact/band';
import { Random } from '../../../../src/support/random';
import { draw, edit } from '../problems';
import { assertValid, problemOf, textbookLcs } from '../reference';
import { helpersOf } from './helpersOnly';

describe('a thread pool', () => {
  const random = new Random(1);
  const pool = new ThreadPool(4);
  const withPool = () => new Budget({ pool });
  after(() => pool.terminate());
  const helpersOnly = helpersOf(pool);

  it("finds the textbook's LCS in a tall band", () => {
    const problem = problemOf(draw(30_000, 400, random), draw(9000, 400, random));
    const lcs = textbookLcs(problem);
    for (const helpers of [undefined, pool, helpersOnly]) {
      const budget = new Budget({ pool: helpers });
      const found = new Band(Strips.load(problem), lcs - 5).search(budget).traceBack(budget);
      assertValid(problem, found);
      assert.equal(found.matched, lcs);
    }
  });

  it('sweeps any tall corridor as one thread does strip by strip, with or without room for its edges', () => {
    const problem = problemOf(draw(60_000, 30, random), draw(40_000, 30, random));
    const strips = Strips.load(problem);
    const [starts, ends] = [0, 1].map(() => draw(strips.count, 35_000, random).sort((x, y) => x - y));
    const ranges = starts.map((start, strip) => ({ start, endExclusive: Math.max(start, ends[strip] + 12_000) }));
    const alone = new Sweep(strips);
    for (const rows of ranges) alone.advance(rows, new Budget());
    for (const edgeMemory of [undefined, 0]) {
      const sweep = new Sweep(strips, undefined, edgeMemory);
      assert.ok(sweep.advanceAll(ranges, new Budget({ pool: helpersOnly })));
      sweep.traceBack(withPool());
      const path = strips.takeMatches();
      assertValid(problem, path);
      assert.deepEqual([sweep.score, path.matched], [alone.score, alone.score]);
    }
  });

  it('polishes a narrow corridor in pieces, and loses next to nothing at the cuts', () => {
    const a = draw(300_000, 20, random);
    const problem = problemOf(a, edit(a, 0.2, 20, random));
    const polish = (radius: number, budget: Budget) =>
      Corridor.around(EMPTY_ALIGNMENT, radius, Strips.load(problem)).polish(budget);
    const inPieces = polish(1000, new Budget({ pool: helpersOnly }));
    assertValid(problem, inPieces);
    assert.deepEqual(inPieces, polish(1000, new Budget()));
    assert.ok(inPieces.matched > 0.99 * polish(5000, withPool()).matched);
  });

  it('keeps a proven bound and a valid path when it is cancelled at any point', () => {
    const problem = problemOf(draw(40_000, 10, random), draw(40_000, 10, random));
    const strips = Strips.load(problem);
    const lcs = new Band(strips, 0).search(new Budget()).upperBound;
    for (const polls of [1, 5, 20, 80, 200]) {
      let left = polls;
      const band = new Band(strips, 0).search(new Budget({ pool, isCancelled: () => --left < 0 }));
      assert.ok(band.upperBound >= lcs);
      assertValid(problem, band.traceBack(new Budget()));
    }
  });

  it('changes nothing in the result, whatever its size', () => {
    const problem = problemOf(draw(400_000, 30, random), draw(400_000, 30, random));
    const [alone, shared] = [1, 3].map((threads) =>
      createAligner(problem, { algorithm: 'auto', seed: 1, threads }).improve(new Budget({ work: 6e7 })),
    );
    assertValid(problem, shared);
    assert.deepEqual(shared, alone);
  });
});
