// Unrelated logs match a lot, as they are made of the same few messages. So a stretch is judged against a control:
// how well the same lines of A match lines of B that the alignment does not put beside them.
import type { Problem } from '../../lcs/alignment';
import type { PathPoint } from './path';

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
  const control = lcsLength(problem.a.subarray(startA, startA + lengthA), problem.b.subarray(startB, startB + lengthB));
  // A side too short to hold a control has none.
  const chance = Math.abs(startB - from.b) < lengthB - 1 ? 0 : control / Math.min(lengthA, lengthB);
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
