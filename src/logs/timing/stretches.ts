// Finds the stretches in which B lost or gained time.
//
// The rule: the lag is approximated by straight pieces, within a tolerance. A piece is listed if the lag changes over
// it by at least that tolerance and by a fair share of the piece's time. Only the largest loss can become a finding,
// and it must pass stricter thresholds, since machines differ in speed.
import { formatCount } from '../../support/counting';
import { lagOf, MIN_LAG_SECONDS, type TimedPair } from './lags';

/** Where B lost or gained time. It is JSON, and its field names are public: see docs/reference/json.md. */
export interface TimedStretch {
  /** From one matched line to another, zero-based and with an exclusive end. */
  readonly a: readonly [start: number, end: number];
  readonly b: readonly [start: number, end: number];
  readonly secondsA: number;
  readonly secondsB: number;
}

/** The tolerance, as a share of the lag's range. It is never less than `MIN_LAG_SECONDS`. */
const TOLERANCE_SHARE = 0.01;

/** A stretch is listed if one run took this many times as long as the other. */
const MIN_RATIO = 1.1;

/** A loss is notable if B took this many times as long, and lost this many seconds and this share of A's whole time. */
const NOTABLE_RATIO = 2;
const NOTABLE_SECONDS = 5;
const NOTABLE_SHARE = 0.1;

/** Cutting stops at this many stretches. */
const MAX_STRETCHES = 200;

/** The largest loss first, and the largest gain last. */
export function stretchesOf(timed: readonly TimedPair[]): TimedStretch[] {
  if (timed.length < 2) return [];
  const lags = timed.map(lagOf);
  const tolerance = Math.max(MIN_LAG_SECONDS, (Math.max(...lags) - Math.min(...lags)) * TOLERANCE_SHARE);
  const corners = cornersOf(timed, tolerance);
  return corners
    .slice(1)
    .map((end, at) => between(timed[corners[at]], timed[end]))
    .filter(({ secondsA, secondsB }) => {
      const [less, more] = [Math.min(secondsA, secondsB), Math.max(secondsA, secondsB)];
      // A stretch in which time runs backwards has a line that is out of order.
      return less >= 0 && more - less >= tolerance && more >= less * MIN_RATIO;
    })
    .sort((x, y) => lossOf(y) - lossOf(x));
}

/** The largest loss, if it is more than the usual jitter of a machine. */
export function notableLoss(timed: readonly TimedPair[]): TimedStretch | undefined {
  const worst = stretchesOf(timed).at(0);
  if (!worst || worst.secondsB < worst.secondsA * NOTABLE_RATIO) return undefined;
  const whole = between(timed[0], timed[timed.length - 1]);
  return lossOf(worst) >= Math.max(NOTABLE_SECONDS, whole.secondsA * NOTABLE_SHARE) ? worst : undefined;
}

/** "B lost 15 min in lines 31 to 32 (0.1 s → 15 min)". */
export function describeStretch(stretch: TimedStretch): string {
  const { b, secondsA, secondsB } = stretch;
  const loss = lossOf(stretch);
  const lines = `lines ${formatCount(b[0] + 1)} to ${formatCount(b[1])}`;
  return `B ${loss > 0 ? 'lost' : 'gained'} ${describeSeconds(Math.abs(loss))} in ${lines} (${describeSeconds(secondsA)} → ${describeSeconds(secondsB)})`;
}

/** The Douglas–Peucker algorithm: the point furthest from a straight piece becomes a corner, until all are near. */
function cornersOf(timed: readonly TimedPair[], tolerance: number): number[] {
  const corners = [0, timed.length - 1];
  const pending = [[0, timed.length - 1]];
  for (let piece = pending.shift(); piece && corners.length <= MAX_STRETCHES; piece = pending.shift()) {
    const [start, end] = [timed[piece[0]], timed[piece[1]]];
    const slope = (lagOf(end) - lagOf(start)) / (end.lines.b - start.lines.b);
    let [furthest, distance] = [-1, tolerance];
    for (let at = piece[0] + 1; at < piece[1]; at++) {
      const off = Math.abs(lagOf(timed[at]) - lagOf(start) - slope * (timed[at].lines.b - start.lines.b));
      if (off > distance) [furthest, distance] = [at, off];
    }
    if (furthest < 0) continue;
    corners.push(furthest);
    pending.push([piece[0], furthest], [furthest, piece[1]]);
  }
  return corners.sort((x, y) => x - y);
}

function between(start: TimedPair, end: TimedPair): TimedStretch {
  const toTheMillisecond = (seconds: number): number => Math.round(seconds * 1000) / 1000;
  return {
    a: [start.lines.a, end.lines.a + 1],
    b: [start.lines.b, end.lines.b + 1],
    secondsA: toTheMillisecond(end.seconds.a - start.seconds.a),
    secondsB: toTheMillisecond(end.seconds.b - start.seconds.b),
  };
}

export function lossOf({ secondsA, secondsB }: TimedStretch): number {
  return secondsB - secondsA;
}

/** Switches to minutes at two minutes, and to hours at two hours. */
function describeSeconds(seconds: number): string {
  const [size, unit] = seconds < 120 ? [seconds, 's'] : seconds < 7200 ? [seconds / 60, 'min'] : [seconds / 3600, 'h'];
  return `${Number(size.toFixed(1))} ${unit}`;
}
