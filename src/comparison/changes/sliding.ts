// Many alignments are equally long. This picks one that reads well, in linear time and with the same `matched`.
import { AlignmentBuilder, RUN_SIZE, runCount, type Alignment, type Problem } from '../../lcs/alignment';
import type { EdgeCost } from './edgeCost';

/** Judging edges reads text, so it is kept to this many hunks and this many places for each. */
const MAX_JUDGED_HUNKS = 1000;
const MAX_SLIDE_LINES = 32;

/** Where a run's numbers are in `Alignment.runs`. */
const [A, B, LENGTH] = [0, 1, 2];

/** Joins the hunks that sliding can join, and moves the others to where their edges cost least. */
export function slideHunks(problem: Problem, alignment: Alignment, edgeCost: EdgeCost): Alignment {
  // An empty run at each end of the files gathers like any other.
  const runs = new Int32Array(alignment.runs.length + 2 * RUN_SIZE);
  runs.set(alignment.runs, RUN_SIZE);
  const end = [problem.a.length, problem.b.length, 0];
  runs.set(end, runs.length - RUN_SIZE);

  gather(problem, runs, -1);
  gather(problem, runs, 1);
  const kept = withoutEmptyRuns(runs, end);
  settleEdges(problem, kept, edgeCost);

  const builder = new AlignmentBuilder(runCount(alignment) + 1);
  builder.append({ runs: kept, matched: alignment.matched });
  return builder.finish();
}

/**
 * Each run in turn grows in one direction by taking over the pairs of the runs there. A run that is taken whole was
 * a stray, and the hunks on its two sides become one. No pair moves twice.
 */
function gather({ a, b }: Problem, runs: Int32Array, direction: 1 | -1): void {
  const step = direction * RUN_SIZE;
  const lastLine = (at: number, side: number, towards: number): number =>
    runs[at + side] + (towards > 0 ? runs[at + LENGTH] - 1 : 0);

  let taker = direction > 0 ? 0 : runs.length - RUN_SIZE;
  for (let giver = taker + step; giver >= 0 && giver < runs.length; giver += step) {
    const length = runs[giver + LENGTH];
    const nextA = lastLine(taker, A, direction) + direction;
    const nextB = lastLine(taker, B, direction) + direction;
    let count = 0;
    if (nextA === lastLine(giver, A, -direction) || nextB === lastLine(giver, B, -direction))
      while (count < length && a[nextA + count * direction] === b[nextB + count * direction]) count++;
    if (direction > 0) moveBorder(runs, taker, giver, count);
    else moveBorder(runs, giver, taker, -count);
    if (count < length) taker = giver;
  }
}

/** Moves the hunk between two runs down by `lines`. */
function moveBorder(runs: Int32Array, upper: number, lower: number, lines: number): void {
  runs[upper + LENGTH] += lines;
  runs[lower + A] += lines;
  runs[lower + B] += lines;
  runs[lower + LENGTH] -= lines;
}

/** In place. The first run stays even if empty, and the last reaches `end`. */
function withoutEmptyRuns(runs: Int32Array, end: number[]): Int32Array {
  let size = RUN_SIZE;
  for (let at = RUN_SIZE; at < runs.length; at += RUN_SIZE) {
    if (runs[at + LENGTH] === 0) continue;
    for (let part = 0; part < RUN_SIZE; part++) runs[size++] = runs[at + part];
  }
  if (size === runs.length) return runs;
  runs.set(end, size);
  return runs.subarray(0, size + RUN_SIZE);
}

/** Every hunk is as low as it can go by now, and stays there on a tie, as in GNU diff. */
function settleEdges(problem: Problem, runs: Int32Array, edgeCost: EdgeCost): void {
  let judged = 0;
  for (let lower = RUN_SIZE; lower < runs.length && judged < MAX_JUDGED_HUNKS; lower += RUN_SIZE) {
    const upper = lower - RUN_SIZE;
    const removes = runs[upper + A] + runs[upper + LENGTH] < runs[lower + A];
    const adds = runs[upper + B] + runs[upper + LENGTH] < runs[lower + B];
    if (removes === adds) continue;

    const [side, column] = removes ? (['a', A] as const) : (['b', B] as const);
    const [start, end] = [runs[upper + column] + runs[upper + LENGTH], runs[lower + column]];
    const room = roomAbove(problem[side], start, end, Math.min(MAX_SLIDE_LINES, runs[upper + LENGTH]));
    if (room === 0) continue;

    const costs = Array.from({ length: room + 1 }, (_, up) => edgeCost(side, start - up) + edgeCost(side, end - up));
    moveBorder(runs, upper, lower, -costs.indexOf(Math.min(...costs)));
    judged++;
  }
}

/** How far up a block of lines can slide and leave the same lines around it. */
function roomAbove(symbols: Int32Array, start: number, end: number, limit: number): number {
  let room = 0;
  while (room < limit && symbols[start - room - 1] === symbols[end - room - 1]) room++;
  return room;
}
