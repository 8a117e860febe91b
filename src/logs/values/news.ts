// Whether the values at one place set the runs apart. Two healthy runs must give none.
import { Mask } from '../../kernels/text/contract';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { meaningOf, type Meaning } from './meaning';
import { quantityOf, ratioOf, shareAbove } from './quantities';
import type { Sample, Series } from './series';

/**
 * `steady`: one value in each run. `shift`: the numbers lie apart. `trend`: they do so in one part of the runs.
 * `outlier`: one duration is far above all of the other run's.
 */
export type ValueChange = 'steady' | 'shift' | 'trend' | 'outlier';

export interface News extends Record<SideName, string> {
  readonly change: ValueChange;
  readonly lineB: number;
  /** Higher is more telling. */
  readonly weight: number;
}

interface Measured extends Sample {
  readonly sizes: Record<SideName, number>;
}

/** A value is steady if this share of a run's samples have it. */
const STEADY_SHARE = 0.9;

/** Numbers lie apart if one run's are above the other's in this share of all pairings. */
const APART_SHARE = 0.85;
/** That share must also be this many standard deviations from a half, as in Mann and Whitney's test. */
const MIN_DEVIATIONS = 4;

/** The least ratio of the medians. Timings differ more, since machines do, and ids may start anywhere. */
const MIN_RATIO = { fraction: 1.05, amount: 1.1, timing: 1.5, number: 5 };

/** Too few numbers for the test must have this ratio between their nearest values. */
const MIN_FEW_RATIO = 5;
const MIN_FEW_SAMPLES = 3;
/** One or two durations count if they also differ by this many seconds. */
const MIN_LONE_SECONDS = 10;

/** A trend is looked for in each of this many parts of the runs, and in the shortest part that ends them. */
const PARTS = 4;
const MIN_PART_SAMPLES = 6;

/** A ratio beyond this tells no more. */
const MAX_RATIO = 1000;
const WEIGHTS: Partial<Record<Meaning, number>> = { setting: 3, digest: 1.5, name: 1 };

/** The system picks ports from here on at random. */
const FIRST_EPHEMERAL_PORT = 32768;
const PORT = /(?:^|[:#])(\d+)$/;

export function newsOf(series: Series): News | undefined {
  if (series.samples.every(({ a, b }) => a === b)) return undefined;
  const meaning = meaningOf(series);
  if (meaning === 'id') return undefined;
  const { mask } = series;
  const samples = mask === Mask.Addresses ? series.samples.map(withoutEphemeralPorts) : series.samples;
  const weight = WEIGHTS[meaning];
  if (weight !== undefined) return steadyChange(samples, weight);

  const numbers = samples
    .map(({ a, b, lineB }) => ({ a, b, lineB, sizes: { a: quantityOf(a), b: quantityOf(b) } }))
    .filter(({ sizes }) => !Number.isNaN(sizes.a + sizes.b));
  if (numbers.length === 0 || (meaning === 'amount' && isCounter(numbers))) return undefined;
  if (meaning === 'number' && SIDE_NAMES.every((side) => driftsUp(numbers, side))) return undefined;
  if (numbers.length < MIN_FEW_SAMPLES && (mask !== Mask.Durations || spreadOf(numbers) < MIN_LONE_SECONDS))
    return undefined;
  const minRatio = minRatioOf(meaning, numbers);
  const judge = (part: readonly Measured[]): Omit<News, 'change'> | undefined =>
    shiftIn(part, minRatio, mask === Mask.Durations && part === numbers);
  const whole = judge(numbers);
  if (whole) return { ...whole, change: steadyChange(numbers, 0) ? 'steady' : 'shift' };
  const parts = partsOf(numbers).flatMap((part) => judge(part) ?? []);
  const strongest = parts.sort((x, y) => y.weight - x.weight).at(0);
  if (strongest) return { ...strongest, change: 'trend' };
  return mask === Mask.Durations ? outlierIn(numbers) : undefined;
}

function spreadOf(samples: readonly Measured[]): number {
  const sizes = samples.map(({ sizes }) => sizes.a).concat(samples.map(({ sizes }) => sizes.b));
  return Math.max(...sizes) - Math.min(...sizes);
}

/** A fraction such as an accuracy has little room to move. */
function minRatioOf(meaning: Meaning, samples: readonly Measured[]): number {
  if (meaning !== 'amount') return meaning === 'number' ? MIN_RATIO.number : MIN_RATIO.timing;
  return samples.every(({ sizes }) => sizes.a <= 1 && sizes.b <= 1) ? MIN_RATIO.fraction : MIN_RATIO.amount;
}

function outlierIn(samples: readonly Measured[]): News | undefined {
  const [a, b] = SIDE_NAMES.map((side) => samples.reduce((x, y) => (y.sizes[side] > x.sizes[side] ? y : x)));
  const ratio = ratioOf(a.sizes.a, b.sizes.b);
  if (ratio < MIN_FEW_RATIO || b.sizes.b - a.sizes.a < MIN_LONE_SECONDS) return undefined;
  return { a: a.a, b: b.b, lineB: b.lineB, change: 'outlier', weight: weightOf(ratio) };
}

function weightOf(ratio: number): number {
  return Math.log(Math.min(ratio, MAX_RATIO));
}

/** Ids that are handed out in turn may be logged somewhat out of it. */
function driftsUp(samples: readonly Measured[], side: SideName): boolean {
  const sizes = samples.map((sample) => sample.sizes[side]);
  const half = Math.ceil(sizes.length / 2);
  return sizes.length < MIN_PART_SAMPLES || shareAbove(sizes.slice(0, half), sizes.slice(half)) >= APART_SHARE;
}

function steadyChange(samples: readonly Sample[], weight: number): News | undefined {
  const [a, b] = SIDE_NAMES.map((side) => steadyValue(samples.map((sample) => sample[side])));
  const example = samples.find((sample) => sample.a === a && sample.b === b);
  if (!example || example.a === example.b || quantityOf(example.a) === quantityOf(example.b)) return undefined;
  return { a: example.a, b: example.b, lineB: example.lineB, change: 'steady', weight };
}

function steadyValue(values: readonly string[]): string | undefined {
  const median = values.toSorted()[values.length >> 1];
  return values.filter((value) => value === median).length >= values.length * STEADY_SHARE ? median : undefined;
}

function shiftIn(
  samples: readonly Measured[],
  minRatio: number,
  isWholeTiming: boolean,
): Omit<News, 'change'> | undefined {
  const [inA, inB] = SIDE_NAMES.map((side) =>
    samples.map((sample) => ({ sample, size: sample.sizes[side] })).sort((x, y) => x.size - y.size),
  );
  const [a, b] = [inA, inB].map((sorted) => sorted.map(({ size }) => size));
  const count = samples.length;
  const middle = count >> 1;
  const ratio = ratioOf(a[middle], b[middle]);
  if (ratio < minRatio) return undefined;

  const lead = Math.abs(shareAbove(a, b) - 0.5);
  const deviations = lead * Math.sqrt((12 * count * count) / (2 * count + 1));
  const [low, high] = a[middle] < b[middle] ? [a[count - 1], b[0]] : [b[count - 1], a[0]];
  // A zero only says that something was too quick to measure.
  const isFarApart = low < high && ratioOf(low, high) >= MIN_FEW_RATIO && (low !== 0 || high >= 1);
  const isEnough = count >= MIN_FEW_SAMPLES || (isWholeTiming && high - low >= MIN_LONE_SECONDS);
  if (!(isFarApart && isEnough) && (lead + 0.5 < APART_SHARE || deviations < MIN_DEVIATIONS)) return undefined;
  const { b: textB, lineB } = inB[middle].sample;
  return { a: inA[middle].sample.a, b: textB, lineB, weight: weightOf(ratio) };
}

/** Whole numbers that rise by about as much in both runs, from wherever each started. */
function isCounter(samples: readonly Sample[]): boolean {
  const [a, b] = SIDE_NAMES.map((side) => samples.map((sample) => Number(sample[side])));
  const rises = (numbers: readonly number[]): boolean =>
    numbers.every(Number.isInteger) &&
    numbers.filter((number, at) => at > 0 && number > numbers[at - 1]).length >= (numbers.length - 1) * STEADY_SHARE;
  const riseOf = (numbers: readonly number[]): number => numbers[numbers.length - 1] - numbers[0];
  return rises(a) && rises(b) && ratioOf(riseOf(a), riseOf(b)) < MIN_FEW_RATIO;
}

function partsOf(samples: readonly Measured[]): (readonly Measured[])[] {
  const size = Math.ceil(samples.length / PARTS);
  const parts = Array.from({ length: PARTS }, (_, part) => samples.slice(part * size, (part + 1) * size));
  return [...parts, samples.slice(-MIN_PART_SAMPLES)].filter((part) => part.length >= MIN_PART_SAMPLES);
}

function withoutEphemeralPorts(sample: Sample): Sample {
  const [a, b] = SIDE_NAMES.map((side) =>
    sample[side].replace(PORT, (whole, port) => (Number(port) >= FIRST_EPHEMERAL_PORT ? '' : whole)),
  );
  return { ...sample, a, b };
}
