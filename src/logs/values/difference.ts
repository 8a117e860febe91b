// Decides whether a series, the values at one place in one template, differs between the runs. Two healthy runs must
// give no difference, so the test and the least effect depend on what the value means (see meaning.ts).
//
// The rule:
// - An id never differs.
// - A setting, digest or name differs if it was replaced: from some pair on, nearly all pairs have the same two values.
// - Any other number differs if it shifts pair by pair (see signTest.ts). If lines were matched only by chance, the
//   runs' distributions are compared too. Failing both, B may have an outlier far above all of A's values.
// - A counter that rises about as much in both runs never differs.
import { Mask } from '../../kernels/text/contract';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { meaningOf, type Meaning } from './meaning';
import { relativeChange, quantityOf, shareAbove } from './quantities';
import type { Sample, Series } from './series';
import { changePoint, CONSISTENT_SHARE, FEW_PAIRS, MIN_TESTED_PAIRS, Evidence } from './signTest';

/**
 * `steady`: one value in each run. `shift`: the numbers are higher, or lower, pair by pair. `trend`: either of these,
 * from some line on. `outlier`: a number is far above all of the other run's.
 */
export type ValueChange = 'steady' | 'shift' | 'trend' | 'outlier';

export interface ValueDifference extends Record<SideName, string> {
  readonly change: ValueChange;
  readonly lineB: number;
  /** For a trend, the line of B from which it holds. */
  readonly from?: number;
  /** Higher is more notable. */
  readonly score: number;
}

interface Measured extends Sample {
  readonly sizes: Record<SideName, number>;
}

/** The least effects that count, as values of `relativeChange`. The small one is for amounts and settings. */
const SMALL_EFFECT = 0.02;
/** For timings, since machines differ in speed, and for lines that were matched by chance. */
const MEDIUM_EFFECT = 0.75;
/** Five times as large: for a bare number, which may be an id, and for a change that only a few pairs show. */
const LARGE_EFFECT = 4;

/** A single duration is an outlier only if it is also this many seconds longer than A's longest. */
const MIN_OUTLIER_SECONDS = 10;

/** The scores of replaced values. They rank among those of numbers, which are the logarithm of the ratio. */
const SCORES: Partial<Record<Meaning, number>> = { setting: 3, digest: 1.5, name: 1 };

/** The system picks ports from here on at random. */
const FIRST_EPHEMERAL_PORT = 32768;
const PORT = /(?:^|[:#])(\d+)$/;

export function differenceIn(series: Series): ValueDifference | undefined {
  if (series.samples.every(({ a, b }) => a === b)) return undefined;
  const meaning = meaningOf(series);
  if (meaning === 'id') return undefined;
  const score = SCORES[meaning];
  return score === undefined ? numericChange(series, meaning) : replacement(series, meaning, score);
}

/** Finds a replaced value: from the first pair that differs, nearly all pairs have the same two values. */
function replacement(series: Series, meaning: Meaning, score: number): ValueDifference | undefined {
  // A name or digest that no mask hides is already visible in the diff.
  if (!series.isHidden && meaning !== 'setting') return undefined;
  const samples = series.mask === Mask.Addresses ? series.samples.map(withoutEphemeralPorts) : series.samples;
  const start = samples.findIndex(({ a, b }) => a !== b);
  if (start < 0) return undefined;
  const rest = samples.slice(start);
  const example = constantPair(rest);
  if (!example || example.a === example.b) return undefined;
  // An unmasked number that occurs once or twice may be a measurement, even after a word such as `max`.
  const leastEffect = series.isHidden || rest.length >= FEW_PAIRS ? SMALL_EFFECT : MEDIUM_EFFECT;
  if (Math.abs(relativeChange(quantityOf(example.a), quantityOf(example.b))) < leastEffect) return undefined;
  const { a, b, lineB } = example;
  const evident = rest.filter(({ isEvident }) => isEvident).length;
  if (!coversNearlyAll(start, samples))
    return evident >= FEW_PAIRS ? { a, b, lineB, change: 'trend', from: rest[0].lineB, score } : undefined;
  const isChance = meaning === 'name' && evident === 0 && rest.length < MIN_TESTED_PAIRS;
  return isChance ? undefined : { a, b, lineB, change: 'steady', score };
}

function numericChange(series: Series, meaning: Meaning): ValueDifference | undefined {
  const all = series.samples
    .map(({ a, b, lineB, isEvident }) => ({ a, b, lineB, isEvident, sizes: { a: quantityOf(a), b: quantityOf(b) } }))
    .filter(({ sizes }) => Number.isFinite(sizes.a + sizes.b));
  if (all.length === 0 || (meaning === 'number' && all.length < MIN_TESTED_PAIRS)) return undefined;
  const leastEffect = meaning === 'amount' ? SMALL_EFFECT : meaning === 'timing' ? MEDIUM_EFFECT : LARGE_EFFECT;
  const evident = all.filter(({ isEvident }) => isEvident);
  const difference =
    pairedShift(evident, leastEffect) ??
    (evident.length < all.length ? unpairedShift(all, Math.max(leastEffect, MEDIUM_EFFECT)) : undefined) ??
    outlierIn(all, series.mask === Mask.Durations);
  return difference && (meaning === 'timing' || !isCounter(series, all)) ? difference : undefined;
}

/** A pair supports a shift if it shows half of the least effect. The median pair must show all of it. */
function pairedShift(samples: readonly Measured[], leastEffect: number): ValueDifference | undefined {
  if (samples.length < FEW_PAIRS) return undefined;
  for (const sign of [1, -1]) {
    const effects = samples.map(({ sizes }) => sign * relativeChange(sizes.a, sizes.b));
    const extremeOfA = samples.reduce((most, { sizes }) => Math.max(most, sign * sizes.a), -Infinity);
    const start = changePoint(
      samples.map(({ sizes }, at) => {
        if (relativeChange(extremeOfA, sign * sizes.b) >= LARGE_EFFECT) return Evidence.beyondDoubt;
        return effects[at] >= leastEffect / 2 ? Evidence.for : Evidence.against;
      }),
    );
    if (start === undefined) continue;
    const effect = medianBy(effects.slice(start), Number);
    if (effect < leastEffect) continue;
    if (coversNearlyAll(start, samples)) return shiftOf(samples, effect);
    // Noise just before the change may support it too, so start at the first pair that is halfway there, by ratio.
    const first = effects.findIndex((each, at) => at >= start && 1 + each >= Math.sqrt(1 + effect));
    return { ...shiftOf(samples.slice(first), effect), change: 'trend', from: samples[first].lineB };
  }
  return undefined;
}

/** Compares the values as two distributions, for lines that were matched by chance and so are no true pairs. */
function unpairedShift(samples: readonly Measured[], leastEffect: number): ValueDifference | undefined {
  if (samples.length < MIN_TESTED_PAIRS) return undefined;
  const [a, b] = SIDE_NAMES.map((side) => samples.map(({ sizes }) => sizes[side]));
  const effect = Math.abs(relativeChange(medianBy(a, Number), medianBy(b, Number)));
  if (effect < leastEffect) return undefined;
  const share = shareAbove(a, b);
  return Math.max(share, 1 - share) >= CONSISTENT_SHARE ? shiftOf(samples, effect) : undefined;
}

function shiftOf(samples: readonly Measured[], effect: number): ValueDifference {
  const constant = constantPair(samples);
  const [inA, inB] = SIDE_NAMES.map((side) => constant ?? medianBy(samples, ({ sizes }) => sizes[side]));
  return { a: inA.a, b: inB.b, lineB: inB.lineB, change: constant ? 'steady' : 'shift', score: Math.log1p(effect) };
}

/**
 * Finds a value of B far above all of A's. A few such values are enough in a large sample. A single one must be much
 * longer in seconds if it is a duration, and otherwise exceed the square of the large ratio in a large sample.
 */
function outlierIn(samples: readonly Measured[], isDuration: boolean): ValueDifference | undefined {
  const inA = samples.reduce((x, y) => (y.sizes.a > x.sizes.a ? y : x));
  const inB = samples.reduce((x, y) => (y.sizes.b > x.sizes.b ? y : x));
  const effect = relativeChange(inA.sizes.a, inB.sizes.b);
  if (effect < LARGE_EFFECT) return undefined;
  const standsOut = isDuration
    ? inB.sizes.b - inA.sizes.a >= MIN_OUTLIER_SECONDS
    : samples.length >= MIN_TESTED_PAIRS && 1 + effect >= (1 + LARGE_EFFECT) ** 2;
  const isBurst = (): boolean =>
    samples.length >= MIN_TESTED_PAIRS &&
    samples.filter(({ sizes }) => relativeChange(inA.sizes.a, sizes.b) >= LARGE_EFFECT).length >= FEW_PAIRS;
  if (!standsOut && !isBurst()) return undefined;
  const change = samples.length === 1 ? 'steady' : 'outlier';
  return { a: inA.a, b: inB.b, lineB: inB.lineB, change, score: Math.log1p(effect) };
}

/**
 * Whether the values are a counter: integers, or numbers with no word before them, that rise by about as much in both
 * runs. Sequential ids may be logged slightly out of order, so the first half is compared with the second.
 */
function isCounter({ before }: Series, samples: readonly Measured[]): boolean {
  const [a, b] = SIDE_NAMES.map((side) => samples.map(({ sizes }) => sizes[side]));
  if (/\p{L}/u.test(before) && !samples.every((sample) => /^\d+$/.test(sample.a + sample.b))) return false;
  const half = samples.length >> 1;
  const rises = (sizes: number[]): boolean => shareAbove(sizes.slice(0, half), sizes.slice(half)) >= CONSISTENT_SHARE;
  const riseOf = (sizes: number[]): number => sizes[sizes.length - 1] - sizes[0];
  return rises(a) && rises(b) && Math.abs(relativeChange(riseOf(a), riseOf(b))) < LARGE_EFFECT;
}

/** Whether a change that starts at an index covers nearly all pairs. */
function coversNearlyAll(start: number, { length }: readonly Sample[]): boolean {
  return length - start >= length * CONSISTENT_SHARE;
}

/** If nearly all pairs have the same two values, the first pair that has them. */
function constantPair(samples: readonly Sample[]): Sample | undefined {
  const texts = samples.map(({ a, b }) => `${a}\n${b}`);
  const median = texts.toSorted()[texts.length >> 1];
  const isConstant = texts.filter((text) => text === median).length >= texts.length * CONSISTENT_SHARE;
  return isConstant ? samples[texts.indexOf(median)] : undefined;
}

function medianBy<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item {
  return items.toSorted((x, y) => sizeOf(x) - sizeOf(y))[items.length >> 1];
}

function withoutEphemeralPorts(sample: Sample): Sample {
  const [a, b] = SIDE_NAMES.map((side) =>
    sample[side].replace(PORT, (whole, port) => (Number(port) >= FIRST_EPHEMERAL_PORT ? '' : whole)),
  );
  return { ...sample, a, b };
}
