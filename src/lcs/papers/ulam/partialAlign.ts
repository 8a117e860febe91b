import { boxSample, type Plane } from './birthday';
import { columnsOf, longestChain, type Box, type Point } from './boxes';

/** In strides: diagonals this close count as one. */
const SAME_DIAGONAL = 0.25;

/** The corners of a box chain that spans the plane, and that an LCS is likely to follow. */
export interface BoxChain {
  readonly corners: readonly Point[];
  /** The slope of consecutive matches. It is not quite 1, since positions only approximate ranks. */
  readonly slope: number;
}

export function diagonalOf({ x, y }: Point, slope: number): number {
  return y - slope * x;
}

/** PartialAlign (section 6.1): one collision for each block, joined into a box chain. */
export function partialAlign(plane: Plane, blocks: number): BoxChain {
  const whole = { low: { x: 0, y: 0 }, high: { x: plane.xs.length, y: plane.ys.length } };
  const matches = boxSample(plane, whole, columnsOf(whole), blocks);
  const slope = typicalSlope(longestChain(matches));
  return { corners: findSplitters(whole, matches, slope, plane.stride), slope };
}

/**
 * FindSplitter (section 7.1): a box's corners, and between them the sampled matches that look safe. Those violate no
 * other on the longest chain. One that strays from both neighbours may have violations that the sample missed.
 */
export function findSplitters(box: Box, matches: readonly Point[], slope: number, stride: number): Point[] {
  const chain = [box.low, ...longestChain(matches), box.high];
  const diagonals = chain.map((point) => diagonalOf(point, slope));
  const tolerance = SAME_DIAGONAL * stride;
  return chain.filter((_, at) => {
    const [before, own, after] = [diagonals[at - 1], diagonals[at], diagonals[at + 1]];
    if (at === 0 || at === chain.length - 1) return true;
    return Math.min(before, after) - tolerance <= own && own <= Math.max(before, after) + tolerance;
  });
}

function typicalSlope(chain: readonly Point[]): number {
  const slopes = chain.slice(1).map(({ x, y }, at) => (y - chain[at].y) / (x - chain[at].x));
  return slopes.sort((p, q) => p - q)[slopes.length >> 1] ?? 1;
}
