// Unrelated logs match a lot, as they are made of the same few messages. So a stretch of an alignment is compared with
// a control: the LCS of the same lines of A with lines from elsewhere in B. The stretch is significant if it matches
// nearly everything, clearly more than the control, or many rare lines. One that is too short or too lopsided to test
// is kept. The thresholds below put numbers on these cases.
import { AlignmentBuilder, forEachRange, RANGE_SIZE, rangeCount, type Alignment, type Problem } from './alignment';
import { RareMatches, type PathPoint } from './sequences/rareMatches';

/** A stretch needs no control if at least this share of the lines of both sides is matched. */
const SURE_SIMILARITY = 0.9;
/** A stretch needs no control if at least this share of its shorter side is matched. */
const SURE_AGREEMENT = 0.97;
/** A related stretch closes at least this share of the gap between the control's score and a full match. */
const MIN_LEAD_OVER_CHANCE = 1 / 3;
/** A stretch whose shorter side has less than this share of its lines is an insertion, and is not tested. */
const MIN_SHORTER_SHARE = 0.1;
/** A stretch with fewer lines on either side is too short to test. */
const MIN_JUDGED_LINES = 16;
/** The lines that the control aligns, both sides together. */
const CONTROL_LINES = 400;

/** An alignment is tested region by region. A region's lines are counted on both sides together. */
const [MAX_REGIONS, MIN_REGION_LINES] = [100, 200];
/** A match range of at least this length is kept even in a region that matches by chance. */
const SURE_RANGE_LENGTH = 32;

/** The alignment without the stretches that match by chance. It costs a linear pass and a small LCS for each region. */
export function significantMatches(problem: Problem, alignment: Alignment): Alignment {
  const lines = problem.a.length + problem.b.length;
  if (2 * alignment.matched >= SURE_SIMILARITY * lines) return alignment;
  const regionCount = Math.max(1, Math.min(MAX_REGIONS, Math.floor(lines / MIN_REGION_LINES)));
  const { ranges } = alignment;
  const rare = new RareMatches(problem);
  const significant = new AlignmentBuilder(rangeCount(alignment));
  const regionOf = (at: number): number => Math.floor(((ranges[at] + ranges[at + 1]) * regionCount) / lines);
  const isSure = (at: number): boolean => ranges[at + 2] >= SURE_RANGE_LENGTH;
  for (let start = 0, end = 0; start < ranges.length; start = end) {
    let matched = 0;
    do {
      matched += ranges[end + 2];
      end += RANGE_SIZE;
    } while (end < ranges.length && regionOf(end) === regionOf(start));
    const region = { ranges: ranges.subarray(start, end), matched };
    if (isSignificant(problem, rare, region)) significant.append(region);
    else for (let at = start; at < end; at += RANGE_SIZE) if (isSure(at)) significant.copy(ranges, at, at + RANGE_SIZE);
  }
  return significant.matched === alignment.matched ? alignment : significant.finish();
}

/** A region is judged from its first match to its last, so that a large hunk beside it does not count against it. */
function isSignificant(problem: Problem, rare: RareMatches, region: Alignment): boolean {
  const { ranges, matched } = region;
  const [lastA, lastB, length] = ranges.subarray(-RANGE_SIZE);
  const from = { a: ranges[0], b: ranges[1], matched: 0 };
  const to = { a: lastA + length, b: lastB + length, matched };
  return (
    !matchesByChance(problem, from, to) ||
    rare.beatChance(from, to, (visit) => forEachRange(region, (start, _, count) => visit(start, start + count)))
  );
}

/** Whether a stretch of the path matches hardly more than unrelated lines would. An estimate. */
export function matchesByChance(problem: Problem, from: PathPoint, to: PathPoint): boolean {
  const [linesA, linesB] = [to.a - from.a, to.b - from.b];
  const shorter = Math.min(linesA, linesB);
  if (shorter < Math.max(MIN_JUDGED_LINES, MIN_SHORTER_SHARE * (linesA + linesB))) return false;
  const matched = to.matched - from.matched;
  const agreement = matched / shorter;
  if (agreement >= SURE_AGREEMENT || 2 * matched >= SURE_SIMILARITY * (linesA + linesB)) return false;

  const scale = Math.min(1, CONTROL_LINES / (linesA + linesB));
  const [lengthA, lengthB] = [Math.floor(linesA * scale), Math.floor(linesB * scale)];
  const later = from.b + Math.max(lengthB, linesB / 2);
  const startB = Math.floor(later + lengthB <= problem.b.length ? later : Math.max(0, from.b - lengthB));
  const startA = Math.floor(from.a);
  const inB = problem.b.subarray(startB, startB + lengthB);
  // If B is too short to offer other lines, the control uses the stretch's own lines in reverse.
  const overlaps = Math.abs(startB - from.b) < lengthB - 1;
  const control = lcsLength(problem.a.subarray(startA, startA + lengthA), overlaps ? inB.toReversed() : inB);
  const chance = control / Math.min(lengthA, lengthB);
  return agreement < chance + MIN_LEAD_OVER_CHANCE * (1 - chance);
}

function lcsLength(a: Int32Array, b: Int32Array): number {
  const row = new Int32Array(b.length + 1);
  for (const symbol of a) {
    for (let column = 1, diagonal = 0; column <= b.length; column++) {
      const above = row[column];
      row[column] = symbol === b[column - 1] ? diagonal + 1 : Math.max(above, row[column - 1]);
      diagonal = above;
    }
  }
  return row[b.length];
}
