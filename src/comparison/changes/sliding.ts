// Many alignments are equally long. This picks one that reads well, in linear time and with the same `matched`.
// A hunk that only adds or only removes can slide by a line wherever the line that it takes equals the one it gives up.
import type { Problem } from '../../lcs/alignment';
import type { SideName } from '../../text/sides';
import type { EdgeCost } from './edgeCost';
import { A_END, A_START, B_END, B_START, HUNK_SIZE, setHunk, type Hunks } from './hunks';

/**
 * Scoring a hunk's edges reads text from disk, so both the hunks scored and the positions tried for each are capped.
 */
const MAX_SCORED_HUNKS = 1000;
const MAX_SLIDE_LINES = 32;

/** Joins the hunks that sliding can join, and moves the others to where their edges cost least. Overwrites `hunks`. */
export function slideHunks(problem: Problem, hunks: Hunks, edgeCost: EdgeCost): Hunks {
  const slid = slideDown(problem, slideUp(problem, hunks));
  slideToBestEdges(problem, slid, edgeCost);
  return slid;
}

/** Slides each hunk as high as it goes. One that reaches the hunk above joins it, and the two slide on together. */
function slideUp({ a, b }: Problem, hunks: Hunks): Hunks {
  let first = hunks.length;
  for (let at = hunks.length - HUNK_SIZE; at >= 0; at -= HUNK_SIZE) {
    let aStart = hunks[at + A_START];
    let aEnd = hunks[at + A_END];
    let bStart = hunks[at + B_START];
    let bEnd = hunks[at + B_END];
    let limit = endAbove(hunks, at);
    // Comparing the lines comes first, as that test nearly always fails and so is well predicted.
    while (aStart > limit && a[aEnd - 1] === b[bEnd - 1] && (aStart === aEnd || bStart === bEnd)) {
      aStart--;
      aEnd--;
      bStart--;
      bEnd--;
      if (aStart > limit || at === 0) continue;
      at -= HUNK_SIZE;
      aStart = hunks[at + A_START];
      bStart = hunks[at + B_START];
      limit = endAbove(hunks, at);
    }
    first -= HUNK_SIZE;
    setHunk(hunks, first, aStart, aEnd, bStart, bEnd);
  }
  return hunks.subarray(first);
}

/** The mirror image of `slideUp`. */
function slideDown({ a, b }: Problem, hunks: Hunks): Hunks {
  const last = hunks.length - HUNK_SIZE;
  let size = 0;
  for (let at = 0; at <= last; at += HUNK_SIZE) {
    let aStart = hunks[at + A_START];
    let aEnd = hunks[at + A_END];
    let bStart = hunks[at + B_START];
    let bEnd = hunks[at + B_END];
    let limit = startBelow(hunks, at, a.length);
    while (aEnd < limit && a[aStart] === b[bStart] && (aStart === aEnd || bStart === bEnd)) {
      aStart++;
      aEnd++;
      bStart++;
      bEnd++;
      if (aEnd < limit || at === last) continue;
      at += HUNK_SIZE;
      aEnd = hunks[at + A_END];
      bEnd = hunks[at + B_END];
      limit = startBelow(hunks, at, a.length);
    }
    setHunk(hunks, size, aStart, aEnd, bStart, bEnd);
    size += HUNK_SIZE;
  }
  return hunks.subarray(0, size);
}

function endAbove(hunks: Hunks, at: number): number {
  return at > 0 ? hunks[at - HUNK_SIZE + A_END] : 0;
}

function startBelow(hunks: Hunks, at: number, linesA: number): number {
  return at + HUNK_SIZE < hunks.length ? hunks[at + HUNK_SIZE + A_START] : linesA;
}

/**
 * Slides each one-sided hunk up to where its edges cost least. Hunks come in at their lowest position, and stay there
 * on a tie, as in GNU diff.
 */
function slideToBestEdges(problem: Problem, hunks: Hunks, edgeCost: EdgeCost): void {
  for (let at = 0, scored = 0; at < hunks.length && scored < MAX_SCORED_HUNKS; at += HUNK_SIZE) {
    const removes = hunks[at + A_START] < hunks[at + A_END];
    const adds = hunks[at + B_START] < hunks[at + B_END];
    if (removes && adds) continue;

    const start = hunks[at + (removes ? A_START : B_START)];
    const end = hunks[at + (removes ? A_END : B_END)];
    // One matched line has to stay between two hunks.
    const highest = at > 0 ? endAbove(hunks, at) + 1 : 0;
    const limit = Math.min(MAX_SLIDE_LINES, hunks[at + A_START] - highest);
    const room = roomAbove(removes ? problem.a : problem.b, start, end, limit);
    if (room === 0) continue;

    const up = cheapestSlide(edgeCost, removes ? 'a' : 'b', start, end, room);
    for (let part = 0; part < HUNK_SIZE; part++) hunks[at + part] -= up;
    scored++;
  }
}

/** How far up a block of lines can slide and leave the same lines around it. */
function roomAbove(symbols: Int32Array, start: number, end: number, limit: number): number {
  let room = 0;
  while (room < limit && symbols[start - room - 1] === symbols[end - room - 1]) room++;
  return room;
}

function cheapestSlide(edgeCost: EdgeCost, side: SideName, start: number, end: number, room: number): number {
  const costs = Array.from({ length: room + 1 }, (_, up) => edgeCost(side, start - up) + edgeCost(side, end - up));
  return costs.indexOf(Math.min(...costs));
}
