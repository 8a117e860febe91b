import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatRange, formatSimilarity, similarityOf } from '../../../src/comparison/similarity';

const score = (lines: number, matched: number, upperBound = matched) => ({
  linesA: lines,
  linesB: lines,
  matched,
  upperBound,
});
const outOf = (...counts: Parameters<typeof score>) => similarityOf(score(...counts));

describe('similarity', () => {
  it('is 1 for two empty files, and counts the lines of both', () => {
    assert.deepEqual(outOf(0, 0), { lower: 1, upper: 1 });
    assert.deepEqual(similarityOf({ linesA: 2, linesB: 6, matched: 1, upperBound: 2 }), { lower: 0.25, upper: 0.5 });
  });

  it('is marked as approximate until it is exact', () => {
    assert.equal(formatSimilarity(score(1000, 839, 840)), '≈ 83%');
    assert.equal(formatSimilarity(score(1000, 839)), '83%');
  });

  it('is only a lower bound when the search was cut short', () => {
    assert.equal(formatSimilarity({ ...score(1000, 409, 840), isCutShort: true }), 'at least 40%');
  });

  it('shows a round figure as it is', () => {
    for (let n = 0; n < 100; n++) assert.equal(formatRange(outOf(100, n, n + 1)), `${n}% to ${n + 1}%`);
  });

  it('never shows a difference as 100%', () => {
    assert.equal(formatSimilarity(score(1e9, 1e9 - 1)), '99.9999%');
    assert.deepEqual(
      [9993, 9950, 9900, 9899].map((matched) => formatSimilarity(score(10_000, matched))),
      ['99.93%', '99.5%', '99%', '98%'],
    );
    assert.equal(formatRange(outOf(1e6, 999_000, 999_985)), '99.9% to 99.999%');
    assert.equal(formatRange(outOf(1e9, 0, 1e9 - 1)), '0% to 99.9999999%');
  });

  it('rounds a range outward', () => {
    const counts = fc.uniqueArray(fc.nat(1e7), { minLength: 3, maxLength: 3 }).map((n) => n.sort((x, y) => x - y));
    const property = fc.property(counts, ([matched, upperBound, lines]) => {
      const { lower, upper } = outOf(lines, matched, upperBound);
      const [low, high] = formatRange({ lower, upper })
        .split(' to ')
        .map((end) => Number(end.replace('%', 'e-2')));
      assert.ok(low <= lower && lower < low + 0.001 && upper <= high && high < Math.min(upper + 0.001, 1));
    });
    fc.assert(property, { numRuns: 1000 });
  });
});
