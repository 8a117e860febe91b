// A balanced family of unequal lengths, on which only the structure rectangles get well past one half.
import assert from 'node:assert/strict';
import type { Problem } from '../../../src/lcs/alignment';
import { Budget } from '../../../src/lcs/budget';
import { Random } from '../../../src/support/random';
import { chainRectangles, type Covering } from '../../../src/lcs/papers/smallAlphabet/binaryLcs';
import { Grid } from '../../../src/lcs/papers/smallAlphabet/rectangles/grid';
import { Projection } from '../../../src/lcs/papers/smallAlphabet/projection';

/** How many times longer a run of B is than its run of A, on average. */
export const STRETCH = 48;

/**
 * A is made of periods 0^k 1^k, with k from `run` up to half as much again, and B stretches each run at random.
 * So A is a subsequence of B and the LCS is |A|, but a window of B as short as a block of A hardly ever changes bit.
 */
export function stretchedRuns(length: number, run: number, seed: number): Problem {
  const random = new Random(seed);
  const [a, b]: number[][] = [[], []];
  while (a.length < length) {
    const k = run + random.below(Math.ceil(run / 2));
    const stretched = Math.round(k * STRETCH * (0.5 + random.next()));
    for (const bit of [0, 1]) {
      for (let count = 0; count < k; count++) a.push(bit);
      for (let count = 0; count < stretched; count++) b.push(bit);
    }
  }
  return { a: Int32Array.from(a), b: Int32Array.from(b), alphabetSize: 2 };
}

export function bitsOf(sequence: Int32Array) {
  const projection = Projection.of(sequence, [0, 1], [0, 0], new Budget());
  assert.ok(projection);
  return projection.bits;
}

/** The best chain of just these kinds of rectangle. */
export function chainOf({ a, b }: Problem, coverings: readonly Covering[]) {
  return chainRectangles(new Grid(bitsOf(a), bitsOf(b)), coverings, new Budget());
}
