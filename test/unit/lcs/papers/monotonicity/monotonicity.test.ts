import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Disorder } from '../../../../../src/lcs/papers/monotonicity/disorder';
import { DmApprox } from '../../../../../src/lcs/papers/monotonicity/dmApprox';
import { sketchBlock } from '../../../../../src/lcs/papers/monotonicity/leaves';
import { merge } from '../../../../../src/lcs/papers/monotonicity/merge';
import { Patience } from '../../../../../src/lcs/papers/monotonicity/patience';
import { shrink } from '../../../../../src/lcs/papers/monotonicity/shrink';
import { DISORDERS, disorderedTimes } from '../../../../bench/corpus/disorders';

/** The textbook quadratic recurrence. */
function trueDistance(values: number[], low = -Infinity, high = Infinity) {
  const longest: number[] = [];
  for (const value of values) {
    const before = longest.reduce((best, length, at) => (values[at] <= value ? Math.max(best, length) : best), 0);
    longest.push(value < low || value > high ? 0 : before + 1);
  }
  return values.length - Math.max(0, ...longest);
}

function assertWithin(answer, truth, factor) {
  assert.ok(truth <= answer && answer <= factor * truth + 1e-9, `${answer} for ${truth}`);
}

function sketched(values, epsilon, options) {
  const sketch = new DmApprox(epsilon, options);
  for (const value of values) sketch.push(value);
  return sketch;
}

const fewValues = fc.array(fc.integer({ min: 0, max: 12 }), { maxLength: 40, size: 'max' });
const logTimes = fc
  .tuple(fc.constantFrom(...Object.keys(DISORDERS)), fc.integer({ min: 1, max: 700 }), fc.nat(), fc.nat(4))
  .map(([kind, count, seed, coarseness]) => disorderedTimes(kind, count, seed).map((time) => time >> (2 * coarseness)));
const times = fc.oneof(fewValues, logTimes);
const exactSketch = (values) => sketchBlock(Float64Array.from(values), 0);

function assertAccurate(sketch, values, factor) {
  for (let low = -1; low <= 13; low++)
    for (let high = -1; high <= 13; high++)
      assertWithin(sketch.estimate(low, high), trueDistance(values, low, high), factor);
}

describe('DM sketches', () => {
  const gammas = fc.constantFrom(0.05, 0.2, 1);

  it('of a block are accurate for every range', () =>
    fc.assert(
      fc.property(fewValues, gammas, (values, gamma) =>
        assertAccurate(sketchBlock(Float64Array.from(values), gamma), values, (1 + gamma) ** 2),
      ),
    ));

  it('lose nothing in MERGE', () =>
    fc.assert(
      fc.property(fewValues, fewValues, (a, b) =>
        assertAccurate(merge(exactSketch(a), exactSketch(b)), [...a, ...b], 1),
      ),
    ));

  it('lose at most (1 + γ)² in SHRINK', () =>
    fc.assert(
      fc.property(fewValues, gammas, (values, gamma) =>
        assertAccurate(shrink(exactSketch(values), gamma), values, (1 + gamma) ** 2),
      ),
    ));

  it('stay within 1 + ε over many levels, and do approximate', () => {
    let inexact = 0;
    const property = fc.property(
      times,
      fc.constantFrom(0.1, 0.5, 2, 10),
      fc.integer({ min: 1, max: 32 }),
      (values, epsilon, leafSize) => {
        const [{ distance }, truth] = [sketched(values, epsilon, { leafSize }), trueDistance(values)];
        assertWithin(distance, truth, 1 + epsilon);
        if (distance > truth) inexact++;
      },
    );
    fc.assert(property, { numRuns: 250 });
    assert.ok(inexact > 10, `${inexact} runs were inexact`);
  });

  it('carry on from patience sorting', () =>
    fc.assert(
      fc.property(times, fc.nat(300), (values, cut) => {
        const start = new Patience().deal(Float64Array.from(values.slice(0, cut)));
        assertWithin(sketched(values.slice(cut), 2, { start, leafSize: 8 }).distance, trueDistance(values), 3);
      }),
    ));

  it('take far less than eight times the space for eight times the values', () => {
    const [short, long] = [2 ** 14, 2 ** 17].map(
      (count) => sketched(disorderedTimes('sorted', count - 1, 1), 4, { leafSize: 256 }).byteLength,
    );
    assert.ok(long < 4 * short, `${short} and ${long} bytes`);
  });
});

describe('Disorder', () => {
  function fed(values, options) {
    const disorder = new Disorder(options);
    values.forEach((value, index) => disorder.push(value, index));
    return disorder;
  }

  it('is exact, and names a smallest set of values to remove', () =>
    fc.assert(
      fc.property(times, (values) => {
        const disorder = fed(values, { locate: true });
        const spans = [...disorder.outliers()];
        const kept = values.filter((_, index) => !spans.some(({ first, last }) => first <= index && index <= last));
        const truth = trueDistance(values);
        assert.deepEqual([disorder.distance, values.length - kept.length, trueDistance(kept)], [truth, truth, 0]);
      }),
    ));

  it('turns to the sketch when the piles fill their memory', () => {
    const values = disorderedTimes('jitter', 3000, 1);
    const disorder = fed(values, { locate: true, capacity: 500 });
    assert.ok(disorder.epsilon > 0);
    assertWithin(disorder.distance, trueDistance(values), 1 + disorder.epsilon);
    assert.deepEqual([...disorder.outliers()], []);
  });
});
