// Cuts the path into straight pieces, and gives each a kind from its counts of matched and changed lines. Whether the
// sides are unrelated takes more lines to tell, so that is tested for larger regions, and smoothed by a majority vote
// of neighbouring regions. A hunk as long as a region needs no test: it is unrelated unless it is one-sided.
import type { Path, PathPoint } from './path';

export type SegmentKind = 'same' | 'edited' | 'removed' | 'added' | 'unrelated';

/** A part of the path that is all of one kind. */
export interface MapSegment {
  readonly kind: SegmentKind;
  /** At least two points. */
  readonly points: PathPoint[];
}

/** Whether a stretch of the path matches no more than unrelated lines would. */
export type ChanceTest = (from: PathPoint, to: PathPoint) => boolean;

/** The shown part of the path is tested in up to this many regions. */
const REGION_COUNT = 100;
/** The fewest lines that a judged region has, both sides together. */
const MIN_REGION_LINES = 200;
/** The neighbours on each side that vote on a region. */
const VOTING_RADIUS = 2;
/** A hunk shorter than a step is still drawn as a block if it has this many lines, and this share of a step. */
const [BLOCK_LINES, BLOCK_SHARE_OF_STEP] = [50, 1 / 4];
/** Up to this share of changed lines, the sides count as the same. */
const SAME_SHARE = 0.1;
/** A piece is an addition or a removal if its sides differ in length by this share of its lines. */
const ONE_SIDED_SHARE = 0.7;

/** The path between two distances, in about `steps` straight pieces. */
export function segmentsOf(
  path: Path,
  isChance: ChanceTest,
  [start, end]: [number, number],
  steps: number,
): MapSegment[] {
  if (start >= end) return [];
  const isUnrelated = judgeRegions(path, isChance, start, end);
  const step = Math.ceil((end - start) / steps);
  const longHunk = Math.min(step, Math.max(BLOCK_LINES, Math.ceil(step * BLOCK_SHARE_OF_STEP)));
  const cuts = path.cuts(start, end, step, longHunk);
  const segments: MapSegment[] = [];
  for (let index = 1; index < cuts.length; index++) {
    const [from, to] = [path.at(cuts[index - 1]), path.at(cuts[index])];
    const isLongHunk = from.matched === to.matched && cuts[index] - cuts[index - 1] >= regionLength(start, end);
    const own = kindOf(from, to);
    const unrelated = isLongHunk ? own === 'edited' : isUnrelated((cuts[index - 1] + cuts[index]) / 2);
    const kind = unrelated ? 'unrelated' : own;
    const last = segments.at(-1);
    if (last?.kind === kind) last.points.push(to);
    else segments.push({ kind, points: [from, to] });
  }
  return segments;
}

function kindOf(from: PathPoint, to: PathPoint): SegmentKind {
  const [linesA, linesB] = [to.a - from.a, to.b - from.b];
  const lines = linesA + linesB;
  if (lines - 2 * (to.matched - from.matched) <= SAME_SHARE * lines) return 'same';
  if (Math.abs(linesA - linesB) < ONE_SIDED_SHARE * lines) return 'edited';
  return linesA > linesB ? 'removed' : 'added';
}

function regionLength(start: number, end: number): number {
  return Math.max(MIN_REGION_LINES, (end - start) / REGION_COUNT);
}

/**
 * Returns a test of whether the sides are unrelated at a distance. One region's result is noisy, so its neighbours
 * vote.
 */
function judgeRegions(path: Path, isChance: ChanceTest, start: number, end: number): (distance: number) => boolean {
  const count = Math.max(1, Math.round((end - start) / regionLength(start, end)));
  const length = (end - start) / count;
  const isRegionChance = Array.from({ length: count }, (_, region) =>
    isChance(path.at(start + region * length), path.at(start + (region + 1) * length)),
  );
  return (distance) => {
    const region = Math.floor((distance - start) / length);
    const voters = isRegionChance.slice(Math.max(0, region - VOTING_RADIUS), region + VOTING_RADIUS + 1);
    return 2 * voters.filter(Boolean).length > voters.length;
  };
}
