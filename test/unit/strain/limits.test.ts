import assert from 'node:assert/strict';
import type { Problem } from '../../../src/lcs/alignment';
import { Budget } from '../../../src/lcs/budget';
import { Edge } from '../../../src/lcs/corridor/edge';
import { Strips } from '../../../src/lcs/corridor/strips';
import { MAX_LINES } from '../../../src/text/lines/lineIndex';
import { memoryFailure } from '../../../src/support/memory/outOfMemory';

describe('the limits', () => {
  const MAX_SYMBOLS = 2 ** 27;

  /** Costs next to nothing, as memory that is never touched is never mapped. */
  function equalLines(count: number): Problem {
    const side = new Int32Array(count);
    return { a: side, b: side, alphabetSize: MAX_SYMBOLS };
  }

  it("the aligner's kernel holds as many lines as may be read", () => {
    const strips = Strips.load(equalLines(MAX_LINES));
    const rows = { start: 0, endExclusive: 500 };
    strips.restoreEdge(new Edge(), rows);
    assert.equal(strips.cross(0, rows, new Budget({})), 500);
    strips.walkBack(0, new Edge(), rows, new Budget({}));
    assert.equal(strips.takeMatches().matched, 500);
  });

  it('a kernel that cannot hold them is reported as a lack of memory', () => {
    assert.throws(
      () => Strips.load(equalLines(2 * MAX_LINES)),
      (error) => String(memoryFailure('a', 'b', error)) === 'InputError: not enough memory to compare a and b',
    );
  });
});
