import assert from 'node:assert/strict';
import fc from 'fast-check';
import { forEachRange, type Alignment, type Problem } from '../../../src/lcs/alignment';

/** The length of the LCS by the textbook dynamic program. */
export function textbookLcs({ a, b }: Pick<Problem, 'a' | 'b'>) {
  const row = new Int32Array(b.length + 1);
  for (const symbol of a) {
    for (let j = 1, diagonal = 0; j <= b.length; j++) {
      const above = row[j];
      row[j] = symbol === b[j - 1] ? diagonal + 1 : Math.max(above, row[j - 1]);
      diagonal = above;
    }
  }
  return row[b.length];
}

/** Matched pairs are equal, in range and in order, and `matched` counts them. */
export function assertValid({ a, b }: Problem, alignment: Alignment) {
  let [aEnd, bEnd, matched] = [0, 0, 0];
  forEachRange(alignment, (aStart, bStart, length) => {
    assert.ok(length > 0 && aStart >= aEnd && bStart >= bEnd, 'ranges are in order');
    [aEnd, bEnd, matched] = [aStart + length, bStart + length, matched + length];
    assert.ok(aEnd <= a.length && bEnd <= b.length, 'ranges are in range');
    for (let k = 0; k < length; k++) assert.equal(a[aStart + k], b[bStart + k]);
  });
  assert.equal(alignment.matched, matched);
}

export function problemOf(a: ArrayLike<number>, b: ArrayLike<number>): Problem {
  const sides = { a: Int32Array.from(a), b: Int32Array.from(b) };
  const largest = (side: Int32Array) => side.reduce((max, symbol) => Math.max(max, symbol), -1);
  return { ...sides, alphabetSize: Math.max(largest(sides.a), largest(sides.b)) + 1 };
}

/** Small problems of any two lengths, over alphabets from one symbol to nearly unique. */
export const smallProblems = fc.constantFrom(1, 2, 4, 20, 300).chain((alphabetSize) => {
  const side = fc.array(fc.nat(alphabetSize - 1), { maxLength: 200, size: 'max' });
  return fc.tuple(side, side).map(([a, b]) => problemOf(a, b));
});
