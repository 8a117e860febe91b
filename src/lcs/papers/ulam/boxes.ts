import { countWhile } from '../../../support/binarySearch';
import type { Interval, Items } from './sequence';

/** A match: equal symbols at x in one sequence and at y in the other. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly low: Point;
  readonly high: Point;
}

/** Bounds the work on a symbol that fills a box. */
const MAX_MATCHES_PER_ITEM = 64;

export function transpose({ x, y }: Point): Point {
  return { x: y, y: x };
}

export function columnsOf({ low, high }: Box): Interval {
  return { start: low.x, end: high.x };
}

export function rowsOf({ low, high }: Box): Interval {
  return { start: low.y, end: high.y };
}

/** The smallest box between two points of a chain that holds an interval of x. The chain's ends must hold it. */
export function boxAround(chain: readonly Point[], { start, end }: Interval): Box {
  const low = chain[Math.max(0, firstWhere(chain, ({ x }) => x > start) - 1)];
  const high =
    chain[
      Math.min(
        chain.length - 1,
        firstWhere(chain, ({ x }) => x >= end),
      )
    ];
  return { low, high };
}

/** A longest increasing sequence of points, by patience sorting. */
export function longestChain(points: readonly Point[]): Point[] {
  const tops: Point[] = [];
  const previous = new Map<Point, Point | undefined>();
  for (const point of [...points].sort((p, q) => p.x - q.x || q.y - p.y)) {
    const pile = firstWhere(tops, ({ y }) => y >= point.y);
    previous.set(point, tops[pile - 1]);
    tops[pile] = point;
  }
  const chain: Point[] = [];
  for (let point = tops.at(-1); point; point = previous.get(point)) chain.push(point);
  return chain.reverse();
}

/** The LCS of items that have been read, as the LIS of their matches (Proposition 7.2.1). */
export function commonChain(xs: Items, ys: Items): Point[] {
  const [inX, inY] = [placesOf(xs), placesOf(ys)];
  const matches: Point[] = [];
  for (const [symbol, columns] of inX) {
    const rows = inY.get(symbol) ?? [];
    columns.forEach((x, rank) => {
      const middle = Math.floor((rank * rows.length) / columns.length);
      const first = Math.max(0, Math.min(middle - MAX_MATCHES_PER_ITEM / 2, rows.length - MAX_MATCHES_PER_ITEM));
      for (const y of rows.slice(first, first + MAX_MATCHES_PER_ITEM)) matches.push({ x, y });
    });
  }
  return longestChain(matches);
}

function placesOf({ positions, symbols }: Items): Map<number, number[]> {
  const places = new Map<number, number[]>();
  symbols.forEach((symbol, index) => {
    const known = places.get(symbol);
    if (known) known.push(positions[index]);
    else places.set(symbol, [positions[index]]);
  });
  return places;
}

function firstWhere(points: readonly Point[], holds: (point: Point) => boolean): number {
  return countWhile(points.length, (at) => !holds(points[at]));
}
