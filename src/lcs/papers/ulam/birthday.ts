import type { Random } from '../../../support/random';
import { columnsOf, rowsOf, type Box, type Point } from './boxes';
import { clip, contains, union, type Interval, type Items, type Sequence } from './sequence';

const REPEATED = -1;

/** Where each symbol of a sample is, unless it is there twice. */
export class SampleIndex {
  /** The share of the items whose symbol came up before. */
  readonly repeatedShare: number;
  private readonly places = new Map<number, number>();

  constructor({ positions, symbols }: Items) {
    symbols.forEach((symbol, at) => this.places.set(symbol, this.places.has(symbol) ? REPEATED : positions[at]));
    this.repeatedShare = symbols.length === 0 ? 0 : 1 - this.places.size / symbols.length;
  }

  /** The collisions of some items of the other sequence with this sample, within a box. */
  matchesOf({ positions, symbols }: Items, box: Box): Point[] {
    const [columns, rows] = [columnsOf(box), rowsOf(box)];
    const matches: Point[] = [];
    symbols.forEach((symbol, at) => {
      const [x, y] = [positions[at], this.places.get(symbol) ?? REPEATED];
      if (contains(rows, y) && contains(columns, x)) matches.push({ x, y });
    });
    return matches;
  }
}

/** Sample(S, p): one span at a random place in each of `count` equal parts of an interval. */
export function randomSpans(within: Interval, count: number, length: number, random: Random): Interval[] {
  const part = (within.end - within.start) / count;
  const spans = Array.from({ length: count }, (_, index) => {
    const start = within.start + index * part + random.next() * Math.max(0, part - length);
    return clip({ start, end: start + length }, within);
  });
  return union(spans);
}

/** One item in every `stride`. It is the Y half of every birthday sample, so it is read only once. */
export function indexSequence(sequence: Sequence, stride: number, random: Random): SampleIndex {
  const whole = { start: 0, end: sequence.length };
  return new SampleIndex(sequence.read(randomSpans(whole, Math.ceil(sequence.length / stride), 1, random)));
}

/** The two sequences as the axes of a plane. */
export interface Plane {
  readonly xs: Sequence;
  readonly ys: Sequence;
  readonly indexOfY: SampleIndex;
  /**
   * The index holds one item in `stride`, so a span of x of that length collides with it about once, wherever it is in
   * y.
   */
  readonly stride: number;
  readonly random: Random;
}

/** BoxSample (section 7.3): about `count` random matches of a box that is full of them, from some of its columns. */
export function boxSample(
  { xs, indexOfY, stride, random }: Plane,
  box: Box,
  columns: Interval,
  count: number,
): Point[] {
  return indexOfY.matchesOf(xs.read(randomSpans(clip(columns, columnsOf(box)), count, stride, random)), box);
}
