// Measures how far B lags behind A along the alignment, from the times of matched lines.
//
// Reading every time would be slow, so it samples. A coarse even sample comes first, and is enough if the lag is
// steady. Otherwise it reads a finer one, and then repeatedly subdivides the steps in which the lag jumps most. A loss
// and an equal gain between two sampled pairs go unnoticed.
import { RANGE_SIZE, rangeCount, type Alignment } from '../../lcs/alignment';
import { significantMatches } from '../../lcs/chance';
import { countWhile } from '../../support/binarySearch';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { MAX_LINE_LENGTH } from '../entries/hiddenText';
import type { LogPair } from '../logPair';
import { findStamp, type FoundStamp } from '../times/findStamp';
import { Timeline } from '../times/timeline';

/** A smaller change of the lag is ignored, since clocks in whole seconds can cause it by rounding. */
export const MIN_LAG_SECONDS = 1.5;

/** The steps of the finer even sample. */
const EVEN_SAMPLE = 1000;
/** The coarse sample takes one step for this many matched pairs. */
const PAIRS_PER_COARSE_STEP = 100;
/** Each round takes the `JUMPS_PER_ROUND` steps with the largest jumps, and cuts each into `CUTS` steps. */
const JUMPS_PER_ROUND = 24;
const CUTS = 8;
/** Enough to get from the even sample down to single lines, in the longest file that can be compared. */
const ROUNDS = 6;

/** How many consecutive matched pairs are tried to find one with times. */
const TRIES = 4;

/** If the last match is within this many lines of both ends, the runs' last lines are compared as a pair too. */
const MAX_CLOSING_LINES = 10;

/** A matched pair of lines that both have a time, or the last lines of the runs. */
export interface TimedPair {
  readonly lines: Record<SideName, number>;
  /** Each run has its own origin, so only changes of the lag mean anything. */
  readonly seconds: Record<SideName, number>;
}

interface Stamped {
  /** The pair's index among all matched pairs. */
  readonly rank: number;
  readonly lines: Record<SideName, number>;
  readonly stamps: Record<SideName, FoundStamp>;
}

export function lagOf({ seconds }: TimedPair): number {
  return seconds.b - seconds.a;
}

/** The sampled pairs, in line order. Lines that match by chance are left out, since their times are unrelated. */
export function sampleLags(pair: LogPair, matches: Alignment): TimedPair[] {
  const alignment = significantMatches(pair.problem, matches);
  const sampler = new Sampler(pair, alignment);
  const steps = Math.min(EVEN_SAMPLE, CUTS + Math.floor(alignment.matched / PAIRS_PER_COARSE_STEP));
  sampler.readBetween(0, alignment.matched - 1, steps);
  sampler.readEnds();
  let timed = sampler.timed();
  // If many sampled lines had no time, the coarse sample is too thin to trust.
  if (timed.length < steps || !isLagSteady(timed)) {
    readCloser(sampler, alignment);
    timed = sampler.timed();
  }
  // If B's last line comes early, B was cut short. That is no gain of time, so drop the pair.
  const [before, last] = [timed.at(-2), timed.at(-1)];
  return before && last?.rank === alignment.matched && lagOf(last) < lagOf(before) ? timed.slice(0, -1) : timed;
}

function isLagSteady(timed: readonly TimedPair[]): boolean {
  return timed.every((each, at) => at === 0 || Math.abs(lagOf(each) - lagOf(timed[at - 1])) < MIN_LAG_SECONDS);
}

function readCloser(sampler: Sampler, { matched }: Alignment): void {
  sampler.readBetween(0, matched - 1, EVEN_SAMPLE);
  for (let round = 0; round < ROUNDS && !sampler.hasReadAll; round++) {
    const timed = sampler.timed();
    const steps = timed
      .slice(1)
      .map((end, at) => ({ from: timed[at].rank, to: end.rank, jump: Math.abs(lagOf(end) - lagOf(timed[at])) }));
    const largest = steps.filter(({ from, to }) => to > from + 1).sort((x, y) => y.jump - x.jump);
    for (const { from, to } of largest.slice(0, JUMPS_PER_ROUND)) sampler.readBetween(from, to, CUTS);
  }
}

class Sampler {
  /** For each match range, the number of matched pairs before it. */
  private readonly ranks: Int32Array;
  private readonly read = new Map<number, Stamped | undefined>();

  constructor(
    private readonly pair: LogPair,
    private readonly alignment: Alignment,
  ) {
    this.ranks = new Int32Array(rangeCount(alignment));
    for (let range = 1; range < this.ranks.length; range++)
      this.ranks[range] = this.ranks[range - 1] + alignment.ranges[range * RANGE_SIZE - 1];
  }

  get hasReadAll(): boolean {
    return this.read.size - Number(this.read.has(this.alignment.matched)) === this.alignment.matched;
  }

  readBetween(first: number, last: number, maxSteps: number): void {
    const steps = Math.max(1, Math.min(maxSteps, last - first));
    for (let step = 0; step <= steps && first <= last; step++) {
      const rank = first + Math.round(((last - first) * step) / steps);
      for (let at = rank; at <= Math.min(last, rank + TRIES - 1) && !this.readAt(at);) at++;
    }
  }

  /** Reads the last lines too, since a run that hangs and then gives up loses its time after the last match. */
  readEnds(): void {
    const { pair, alignment } = this;
    const last = alignment.matched > 0 ? this.readAt(alignment.matched - 1) : undefined;
    const lines = { a: pair.a.lineCount - 1, b: pair.b.lineCount - 1 };
    if (!last || lines.b === last.lines.b) return;
    if (SIDE_NAMES.every((side) => lines[side] - last.lines[side] <= MAX_CLOSING_LINES))
      this.readLines(alignment.matched, lines);
  }

  /** The pairs read so far. A `Timeline` infers days and years from the order of times, so it is rebuilt each time. */
  timed(): (TimedPair & Pick<Stamped, 'rank'>)[] {
    const stamped = [...this.read.values()].filter((each) => each !== undefined).sort((x, y) => x.rank - y.rank);
    if (stamped.length === 0) return [];
    const [a, b] = SIDE_NAMES.map((side) => new Timeline(stamped.map(({ stamps }) => stamps[side])));
    return stamped
      .map(({ rank, lines, stamps }) => ({
        rank,
        lines,
        seconds: { a: a.place(stamps.a) / 1e9, b: b.place(stamps.b) / 1e9 },
      }))
      .filter((timed) => !Number.isNaN(lagOf(timed)));
  }

  private readAt(rank: number): Stamped | undefined {
    if (this.read.has(rank)) return this.read.get(rank);
    const { pair, ranks, alignment } = this;
    const range = countWhile(ranks.length, (at) => ranks[at] <= rank) - 1;
    const [inA, inB] = [0, 1].map((side) => alignment.ranges[range * RANGE_SIZE + side] + rank - ranks[range]);
    return this.readLines(rank, { a: pair.a.counted.lineOf(inA), b: pair.b.counted.lineOf(inB) });
  }

  private readLines(rank: number, lines: Record<SideName, number>): Stamped | undefined {
    const { pair } = this;
    const stampIn = (side: SideName): FoundStamp | undefined =>
      findStamp(pair[side].sampleLine(lines[side], MAX_LINE_LENGTH).toString());
    const b = stampIn('b');
    const a = b && stampIn('a');
    const stamped = a && b && { rank, lines, stamps: { a, b } };
    this.read.set(rank, stamped);
    return stamped;
  }
}
