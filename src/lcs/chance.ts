// Unrelated logs match a lot, as they are made of the same few messages. So a stretch is judged against a control:
// how well the same lines of A match lines of B that the alignment does not put beside them.
import { AlignmentBuilder, forEachRange, RANGE_SIZE, rangeCount, type Alignment, type Problem } from './alignment';
import { RareMatches, type PathPoint } from './sequences/rareMatches';

/** However repetitive they are, the sides agree where this share of all lines is matched. */
const SURE_SIMILARITY = 0.9;
/** The sides also agree where this share of the shorter one is matched. */
const SURE_AGREEMENT = 0.97;
/** Related stretches get at least this far on the way from the control's share to a full match. */
const MIN_LEAD_OVER_CHANCE = 1 / 3;
/** With less of a stretch than this on its shorter side, it is an insertion. */
const MIN_SHORTER_SHARE = 0.1;
/** Fewer lines on a side say nothing. */
const MIN_JUDGED_LINES = 16;
/** The lines that the control aligns, both sides together. */
const CONTROL_LINES = 400;

/** An alignment is judged in at most this many regions, each of at least so many lines of both sides together. */
const [MAX_REGIONS, MIN_REGION_LINES] = [100, 200];
/** So many matches in a row are evidence, whatever lies around them. */
const SURE_RUN_LENGTH = 32;

/** The alignment less the stretches that match by chance. It takes at most 100 small controls and a linear pass. */
export function evidentMatches(problem: Problem, alignment: Alignment): Alignment {
  const lines = problem.a.length + problem.b.length;
  if (2 * alignment.matched >= SURE_SIMILARITY * lines) return alignment;
  const regionCount = Math.max(1, Math.min(MAX_REGIONS, Math.floor(lines / MIN_REGION_LINES)));
  const { ranges } = alignment;
  const rare = new RareMatches(problem);
  const evident = new AlignmentBuilder(rangeCount(alignment));
  const regionOf = (at: number): number => Math.floor(((ranges[at] + ranges[at + 1]) * regionCount) / lines);
  const isSure = (at: number): boolean => ranges[at + 2] >= SURE_RUN_LENGTH;
  for (let start = 0, end = 0; start < ranges.length; start = end) {
    let matched = 0;
    do {
      matched += ranges[end + 2];
      end += RANGE_SIZE;
    } while (end < ranges.length && regionOf(end) === regionOf(start));
    const region = { ranges: ranges.subarray(start, end), matched };
    if (isEvident(problem, rare, region)) evident.append(region);
    else for (let at = start; at < end; at += RANGE_SIZE) if (isSure(at)) evident.copy(ranges, at, at + RANGE_SIZE);
  }
  return evident.matched === alignment.matched ? alignment : evident.finish();
}

/** A region is judged from its first match to its last, so that a large hunk beside it does not count against it. */
function isEvident(problem: Problem, rare: RareMatches, region: Alignment): boolean {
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
  // A side too short to hold other lines lends its own, in reverse.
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
