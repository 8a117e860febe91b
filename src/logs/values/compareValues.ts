// Compares the values in paired lines of two runs, above all those that masks hide, and lists those that differ.
import type { Alignment } from '../../lcs/alignment';
import { formatCount } from '../../support/counting';
import type { LineRef } from '../../text/sides';
import { MAX_LINE_LENGTH } from '../entries/hiddenText';
import type { LogPair } from '../logPair';
import { differenceIn, type ValueDifference, type ValueChange } from './difference';
import { meaningOf, nameOf } from './meaning';
import { poolsOf } from './pools';
import { gatherSeries, type Series } from './series';
import { FEW_PAIRS, MIN_TESTED_PAIRS } from './signTest';

/** A value that differs between the runs. Its field names are public, as JSON: see docs/reference/json.md. */
export interface ChangedValue {
  readonly name: string;
  /** Empty if no mask hid it. */
  readonly mask: string;
  readonly change: ValueChange;
  /** As the logs write them. For a shift or a trend, the medians of a sample, and for an outlier its highest. */
  readonly valueA: string;
  readonly valueB: string;
  /** For a trend, the zero-based line of B from which it holds. */
  readonly from?: number;
  /** The number of pairs of lines in which this value occurs, sampled or not. */
  readonly lines: number;
  readonly example: LineRef & { readonly text: string };
}

/** A changed value and the series in which it was seen. The first series is the one that showed the change. */
export interface SampledValue {
  readonly value: ChangedValue;
  readonly series: readonly Series[];
}

/** In a sentence, longer values are cut to this length. */
const MAX_SHOWN_LENGTH = 24;

const STATISTICS: Record<ValueChange, string> = { steady: '', shift: 'median ', trend: '', outlier: 'highest ' };

/** A value that also differs between good runs is listed only if its score is higher by this: five times the ratio. */
const MIN_EXCESS_SCORE = Math.log(5);

/** If more digests than this change, they are of what each run builds anew, not of its input. */
const MAX_CHANGED_DIGESTS = 3;

/** For two good runs: the key and score of each series that differs between them. */
export function noiseScoresOf(pair: LogPair, alignment: Alignment): [key: string, score: number][] {
  const all = gatherSeries(pair, alignment).series;
  return [...all, ...poolsOf(all).map(({ whole }) => whole)].flatMap((series): [string, number][] => {
    const difference = differenceIn(series);
    return difference ? [[seriesKey(series), difference.score]] : [];
  });
}

function seriesKey({ template, place }: Series): string {
  return `${template} ${place}`;
}

/** `limits` has a sentence for each cap or sample that left something out. */
export function compareValues(
  pair: LogPair,
  alignment: Alignment,
): { values: SampledValue[]; limits: readonly string[] } {
  const { series, limits } = gatherSeries(pair, alignment);
  return { values: listValues(pair, withoutFreshDigests(findDifferences(pair, series))), limits };
}

/** The most notable first. One change that many messages repeat, such as a host in the header, is listed once. */
function listValues(pair: LogPair, found: Found[]): SampledValue[] {
  found.sort((x, y) => y.difference.score - x.difference.score || x.difference.lineB - y.difference.lineB);
  const values = new Map<string, { value: ChangedValue; series: Series[] }>();
  for (const { series, members, difference } of found) {
    const { change, a: valueA, b: valueB, lineB: line, from } = difference;
    const name = nameOf(series);
    const identity = [change === 'steady' ? series.key : name, valueA, valueB].join('\n');
    const known = values.get(identity);
    if (known) {
      known.value = { ...known.value, lines: known.value.lines + series.lineCount };
      for (const member of members) known.series.push(member);
      continue;
    }
    const [{ text }] = pair.b.readLines(line, line + 1, MAX_LINE_LENGTH);
    const mask = pair.masks.list.find((each) => series.isHidden && each.mask === series.mask)?.name ?? '';
    const example = { side: 'b', line, text } as const;
    const value = {
      name,
      mask,
      change,
      valueA,
      valueB,
      ...(from !== undefined && { from }),
      lines: series.lineCount,
      example,
    };
    values.set(identity, { value, series: [...members] });
  }
  return repeatedNamesLast([...values.values()]);
}

interface Found {
  readonly series: Series;
  /** `series`, and its members if it is a pool. */
  readonly members: readonly Series[];
  readonly difference: ValueDifference;
}

/** Pools are tested first, so that a field that shifts in all of its messages is listed once. */
function findDifferences(pair: LogPair, all: readonly Series[]): Found[] {
  const judge = (series: Series, members: readonly Series[]): Found[] => {
    const difference = differenceIn(series);
    const usual = pair.otherGoodRuns?.noiseScores.get(seriesKey(series)) ?? -Infinity;
    return difference && difference.score > usual + MIN_EXCESS_SCORE ? [{ series, members, difference }] : [];
  };
  const pools = poolsOf(all);
  const pooled = pools
    .flatMap(({ whole, members }) => judge(whole, [whole, ...members]))
    .filter(({ difference }) => difference.change === 'shift' || difference.change === 'trend');
  const covered = new Set(pooled.flatMap(({ members }) => members));
  const single = all.flatMap((series) => (covered.has(series) ? [] : judge(series, [series])));
  if (single.length === 0) return pooled;
  const erratic = new Set(pools.flatMap(({ whole, members }) => (isErratic(whole) ? members : [])));
  const isNoise = (series: Series): boolean =>
    series.samples.length < FEW_PAIRS && erratic.has(series) && meaningOf(series) === 'name';
  return [...pooled, ...single.filter(({ series }) => !isNoise(series))];
}

/**
 * Whether most pairs differ, each in another way. A rare message with such a field only seems to have a steady value.
 */
function isErratic({ samples }: Series): boolean {
  const changes = new Set(samples.flatMap(({ a, b }) => (a === b ? [] : `${a}\n${b}`)));
  return changes.size >= MIN_TESTED_PAIRS && changes.size > samples.length / 2;
}

function withoutFreshDigests(found: Found[]): Found[] {
  const isDigest = ({ series }: Found): boolean => meaningOf(series) === 'digest';
  const changed = new Set(found.filter(isDigest).map(({ difference }) => difference.b));
  return changed.size > MAX_CHANGED_DIGESTS ? found.filter((each) => !isDigest(each)) : found;
}

/**
 * Moves values whose name is already listed to the end. One slowdown may show in dozens of messages, and must not push
 * a changed setting out of sight.
 */
function repeatedNamesLast(values: readonly SampledValue[]): SampledValue[] {
  const firstOfName = new Map(values.toReversed().map((sampled) => [sampled.value.name, sampled]));
  const isRepeat = (sampled: SampledValue): number => Number(firstOfName.get(sampled.value.name) !== sampled);
  return values.toSorted((x, y) => isRepeat(x) - isRepeat(y));
}

/** "timeout: 30s → 1s", "query took: median 12 ms → 480 ms". */
export function describeValue(value: ChangedValue): string {
  return `${value.name}: ${describeChange(value)}`;
}

export function describeChange({ change, valueA, valueB, from }: ChangedValue): string {
  const [a, b] = [valueA, valueB].map((text) =>
    text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH - 1)}…` : text,
  );
  return `${STATISTICS[change]}${a} → ${b}${from === undefined ? '' : ` from line ${formatCount(from + 1)}`}`;
}
