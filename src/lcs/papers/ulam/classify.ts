// Decides which items of a short interval are on the LCS, while reading little else. The box around the interval is cut
// down until its matches lie near one diagonal, and is then solved exactly. The thresholds say how near that is, how
// much context is read, and how much sampling the cutting may take.
import { boxSample, type Plane } from './birthday';
import { boxAround, commonChain, rowsOf, type Box, type Point } from './boxes';
import { diagonalOf, findSplitters, type BoxChain } from './partialAlign';
import { clip, contains, union, widen, type Interval, type Items } from './sequence';

/** In strides: what is solved on either side of the target, so that the box's edges do not decide it. */
const CONTEXT = 0.75;

/** In strides: a box whose matches lie on diagonals this close together is narrow enough to solve exactly. */
const SMALL_SPREAD = 1;

/** A match that is d off its diagonal has its witnesses (Claim 7.1.1) within a few d. */
const WITNESS_DISTANCE = 2;

/** This many consecutive items that match off the chain are a moved block, which may extend beyond what was read. */
const MIN_CROSSING_STREAK = 6;

const MATCHES_PER_ROUND = 6;
const MAX_ROUNDS = 3;

export interface Verdict {
  readonly items: number;
  /** How many of the items are on the common subsequence. */
  readonly good: number;
}

/** An interval of x that has been read. */
interface Strip extends Interval {
  readonly items: Items;
}

/** XLI₀, the point classification of chapter 7, for all items of a short interval of x at once. */
export function classify(plane: Plane, chain: BoxChain, target: Interval): Verdict {
  const strip = readStrip(plane, widen(target, CONTEXT * plane.stride));
  let solution = solveStrip(plane, chain, strip);
  // Of two crossing blocks, the one that the strip cuts off would always lose, so read a wider strip.
  if (solution.hasCrossingBlock)
    solution = solveStrip(plane, chain, readStrip(plane, widen(strip, WITNESS_DISTANCE * SMALL_SPREAD * plane.stride)));
  return {
    items: strip.items.positions.filter((x) => contains(target, x)).length,
    good: solution.points.filter(({ x }) => contains(target, x)).length,
  };
}

function readStrip({ xs }: Plane, interval: Interval): Strip {
  const columns = clip(interval, { start: 0, end: xs.length });
  return { ...columns, items: xs.read([columns]) };
}

/** FindLCS (section 7.4): exact, on those rows of the terminal box that its corners and known matches point to. */
function solveStrip(plane: Plane, chain: BoxChain, strip: Strip): { points: Point[]; hasCrossingBlock: boolean } {
  const { slope } = chain;
  const box = terminalBox(plane, chain, strip);
  const rows = diagonalsIn(plane, box, slope, strip).map((diagonal) =>
    clip({ start: diagonal + slope * strip.start, end: diagonal + slope * strip.end }, rowsOf(box)),
  );
  const others = plane.ys.read(union(rows));
  const points = commonChain(strip.items, others);
  return { points, hasCrossingBlock: hasCrossingBlock(strip.items, others, points) };
}

/** TerminalBox (section 7.1): cuts the box at splitters until all that is known in it lies near one diagonal. */
function terminalBox(plane: Plane, { corners, slope }: BoxChain, strip: Strip): Box {
  let box = boxAround(corners, strip);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const diagonals = diagonalsIn(plane, box, slope, strip);
    const spread = Math.max(...diagonals) - Math.min(...diagonals);
    if (spread <= SMALL_SPREAD * plane.stride) break;
    const matches = boxSample(plane, box, widen(strip, WITNESS_DISTANCE * spread), MATCHES_PER_ROUND);
    if (matches.length === 0) break;
    box = boxAround(findSplitters(box, matches, slope, plane.stride), strip);
  }
  return box;
}

function diagonalsIn({ indexOfY }: Plane, box: Box, slope: number, { items }: Strip): number[] {
  return [box.low, box.high, ...indexOfY.matchesOf(items, box)].map((point) => diagonalOf(point, slope));
}

function hasCrossingBlock({ positions, symbols }: Items, others: Items, chain: readonly Point[]): boolean {
  if (positions.length - chain.length < MIN_CROSSING_STREAK) return false;
  const [present, onChain] = [new Set(others.symbols), new Set(chain.map(({ x }) => x))];
  let streak = 0;
  return positions.some((x, at) => {
    streak = present.has(symbols[at]) && !onChain.has(x) ? streak + 1 : 0;
    return streak >= MIN_CROSSING_STREAK;
  });
}
