// Whether the values at one place set the runs apart. Two healthy runs must give none.
import { Mask } from '../../kernels/text/contract';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { meaningOf, type Meaning } from './meaning';
import { gapBetween, quantityOf, shareAbove } from './quantities';
import type { Sample, Series } from './series';
import { changePoint, CONSISTENT_SHARE, FEW_PAIRS, MIN_TESTED_PAIRS, Vote } from './signTest';

/**
 * `steady`: one value in each run. `shift`: the numbers are higher, or lower, pair by pair. `trend`: either of these,
 * from some line on. `outlier`: a number is far above all of the other run's.
 */
export type ValueChange = 'steady' | 'shift' | 'trend' | 'outlier';

export interface Difference extends Record<SideName, string> {
  readonly change: ValueChange;
  readonly lineB: number;
  /** For a trend, the line of B from which it holds. */
  readonly from?: number;
  /** Higher is more notable. */
  readonly weight: number;
}

interface Measured extends Sample {
  readonly sizes: Record<SideName, number>;
}

/** The least effects, as gaps: by what share of the smaller number the larger exceeds it. */
const FINE_GAP = 0.02;
/** For timings, since machines differ, and for lines that were paired by chance. */
const COARSE_GAP = 0.75;
/** For a number that may be an id, and for one that is to count with few others. */
const FAR_GAP = 4;

/** One duration alone counts only if it is also this many seconds longer. */
const MIN_LONE_SECONDS = 10;

/** Numbers are weighed by the logarithm of their ratio, and these as if they had such a ratio. */
const WEIGHTS: Partial<Record<Meaning, number>> = { setting: 3, digest: 1.5, name: 1 };

/** The system picks ports from here on at random. */
const FIRST_EPHEMERAL_PORT = 32768;
const PORT = /(?:^|[:#])(\d+)$/;

export function differenceIn(series: Series): Difference | undefined {
  if (series.samples.every(({ a, b }) => a === b)) return undefined;
  const meaning = meaningOf(series);
  if (meaning === 'id') return undefined;
  const weight = WEIGHTS[meaning];
  return weight === undefined ? numericChange(series, meaning) : replacement(series, meaning, weight);
}

/** From the first pair that differs, nearly all have the same two values. */
function replacement(series: Series, meaning: Meaning, weight: number): Difference | undefined {
  // A name that no mask hides is in plain sight, and has no size to tell of.
  if (!series.isHidden && meaning !== 'setting') return undefined;
  const samples = series.mask === Mask.Addresses ? series.samples.map(withoutEphemeralPorts) : series.samples;
  const start = samples.findIndex(({ a, b }) => a !== b);
  if (start < 0) return undefined;
  const rest = samples.slice(start);
  const example = constantPair(rest);
  if (!example || example.a === example.b) return undefined;
  // A number that is said once, after a word such as `max`, may as well be measured.
  const leastGap = series.isHidden || rest.length >= FEW_PAIRS ? FINE_GAP : COARSE_GAP;
  if (Math.abs(gapBetween(quantityOf(example.a), quantityOf(example.b))) < leastGap) return undefined;
  const { a, b, lineB } = example;
  const evident = rest.filter(({ isEvident }) => isEvident).length;
  if (!isWhole(start, samples))
    return evident >= FEW_PAIRS ? { a, b, lineB, change: 'trend', from: rest[0].lineB, weight } : undefined;
  const isChance = meaning === 'name' && evident === 0 && rest.length < MIN_TESTED_PAIRS;
  return isChance ? undefined : { a, b, lineB, change: 'steady', weight };
}

function numericChange(series: Series, meaning: Meaning): Difference | undefined {
  const all = series.samples
    .map(({ a, b, lineB, isEvident }) => ({ a, b, lineB, isEvident, sizes: { a: quantityOf(a), b: quantityOf(b) } }))
    .filter(({ sizes }) => Number.isFinite(sizes.a + sizes.b));
  if (all.length === 0 || (meaning === 'number' && all.length < MIN_TESTED_PAIRS)) return undefined;
  const leastGap = meaning === 'amount' ? FINE_GAP : meaning === 'timing' ? COARSE_GAP : FAR_GAP;
  const evident = all.filter(({ isEvident }) => isEvident);
  const difference =
    pairedShift(evident, leastGap) ??
    (evident.length < all.length ? unpairedShift(all, Math.max(leastGap, COARSE_GAP)) : undefined) ??
    outlierIn(all, series.mask === Mask.Durations);
  return difference && (meaning === 'timing' || !isCounter(series, all)) ? difference : undefined;
}

/** A pair votes for a shift if it shows half of the least effect. The median pair must show all of it. */
function pairedShift(samples: readonly Measured[], leastGap: number): Difference | undefined {
  if (samples.length < FEW_PAIRS) return undefined;
  for (const sign of [1, -1]) {
    const gaps = samples.map(({ sizes }) => sign * gapBetween(sizes.a, sizes.b));
    const extremeOfA = samples.reduce((most, { sizes }) => Math.max(most, sign * sizes.a), -Infinity);
    const start = changePoint(
      samples.map(({ sizes }, at) => {
        if (gapBetween(extremeOfA, sign * sizes.b) >= FAR_GAP) return Vote.beyondDoubt;
        return gaps[at] >= leastGap / 2 ? Vote.for : Vote.against;
      }),
    );
    if (start === undefined) continue;
    const gap = medianBy(gaps.slice(start), Number);
    if (gap < leastGap) continue;
    if (isWhole(start, samples)) return shiftOf(samples, gap);
    // Noise just before the change may vote for it, so it starts where a pair is half of the way there.
    const first = gaps.findIndex((each, at) => at >= start && 1 + each >= Math.sqrt(1 + gap));
    return { ...shiftOf(samples.slice(first), gap), change: 'trend', from: samples[first].lineB };
  }
  return undefined;
}

/** Lines that match by chance are no pairs, but their values are still a sample of each run. */
function unpairedShift(samples: readonly Measured[], leastGap: number): Difference | undefined {
  if (samples.length < MIN_TESTED_PAIRS) return undefined;
  const [a, b] = SIDE_NAMES.map((side) => samples.map(({ sizes }) => sizes[side]));
  const gap = Math.abs(gapBetween(medianBy(a, Number), medianBy(b, Number)));
  if (gap < leastGap) return undefined;
  const share = shareAbove(a, b);
  return Math.max(share, 1 - share) >= CONSISTENT_SHARE ? shiftOf(samples, gap) : undefined;
}

function shiftOf(samples: readonly Measured[], gap: number): Difference {
  const constant = constantPair(samples);
  const [inA, inB] = SIDE_NAMES.map((side) => constant ?? medianBy(samples, ({ sizes }) => sizes[side]));
  return { a: inA.a, b: inB.b, lineB: inB.lineB, change: constant ? 'steady' : 'shift', weight: Math.log1p(gap) };
}

/** Alone, any number but a duration must be that far out twice over, and among enough others to show what is usual. */
function outlierIn(samples: readonly Measured[], isDuration: boolean): Difference | undefined {
  const inA = samples.reduce((x, y) => (y.sizes.a > x.sizes.a ? y : x));
  const inB = samples.reduce((x, y) => (y.sizes.b > x.sizes.b ? y : x));
  const gap = gapBetween(inA.sizes.a, inB.sizes.b);
  if (gap < FAR_GAP) return undefined;
  const standsOut = isDuration
    ? inB.sizes.b - inA.sizes.a >= MIN_LONE_SECONDS
    : samples.length >= MIN_TESTED_PAIRS && 1 + gap >= (1 + FAR_GAP) ** 2;
  const isBurst = (): boolean =>
    samples.length >= MIN_TESTED_PAIRS &&
    samples.filter(({ sizes }) => gapBetween(inA.sizes.a, sizes.b) >= FAR_GAP).length >= FEW_PAIRS;
  if (!standsOut && !isBurst()) return undefined;
  const change = samples.length === 1 ? 'steady' : 'outlier';
  return { a: inA.a, b: inB.b, lineB: inB.lineB, change, weight: Math.log1p(gap) };
}

/**
 * Whole numbers, or a header's, that rise by about as much in both runs from wherever each started. Ids that are handed
 * out in turn may be logged somewhat out of it, so the halves are compared.
 */
function isCounter({ before }: Series, samples: readonly Measured[]): boolean {
  const [a, b] = SIDE_NAMES.map((side) => samples.map(({ sizes }) => sizes[side]));
  if (/\p{L}/u.test(before) && !samples.every((sample) => /^\d+$/.test(sample.a + sample.b))) return false;
  const half = samples.length >> 1;
  const rises = (sizes: number[]): boolean => shareAbove(sizes.slice(0, half), sizes.slice(half)) >= CONSISTENT_SHARE;
  const riseOf = (sizes: number[]): number => sizes[sizes.length - 1] - sizes[0];
  return rises(a) && rises(b) && Math.abs(gapBetween(riseOf(a), riseOf(b))) < FAR_GAP;
}

/** Whether a change that starts at an index covers nearly all pairs. */
function isWhole(start: number, { length }: readonly Sample[]): boolean {
  return length - start >= length * CONSISTENT_SHARE;
}

/** The first of the pairs, if nearly all have the same two values. */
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
