import { AlignmentBuilder, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';

/** Time and memory grow with the square of the edits. Beyond this many, a band of bit vectors is faster. */
export const MAX_EDITS = 256;

/** Myers's greedy algorithm: the LCS if few edits separate the two sides, else undefined. */
export function myers({ a, b }: Problem, budget: Budget): Alignment | undefined {
  if (Math.abs(a.length - b.length) > MAX_EDITS) return undefined;
  // fronts[edits][deletions] is how far into A a path gets with that many edits, that many of them deletions.
  const fronts: Int32Array[] = [];
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    const front = new Int32Array(edits + 1);
    fronts.push(front);
    for (let deletions = 0; deletions <= edits; deletions++) {
      const start = startOfSnake(fronts, edits, deletions);
      const offset = edits - 2 * deletions;
      const limit = Math.min(a.length, b.length - offset);
      let end = start;
      while (end < limit && a[end] === b[end + offset]) end++;
      front[deletions] = end;
      if (end === a.length && end + offset === b.length) return traceBack(fronts, deletions);
      if (!budget.spend(1 + ((end - start) >> 2))) return undefined;
    }
  }
  return undefined;
}

function endsInDeletion(previous: Int32Array, deletions: number): boolean {
  return deletions === previous.length || (deletions > 0 && previous[deletions - 1] >= previous[deletions]);
}

/** Where in A a path is after its last edit. A snake is Myers's term for the matches that follow. */
function startOfSnake(fronts: Int32Array[], edits: number, deletions: number): number {
  if (edits === 0) return 0;
  const previous = fronts[edits - 1];
  return endsInDeletion(previous, deletions) ? previous[deletions - 1] + 1 : previous[deletions];
}

function traceBack(fronts: Int32Array[], allDeletions: number): Alignment {
  const deletionsAfter = new Int32Array(fronts.length);
  for (let edits = fronts.length - 1, deletions = allDeletions; edits > 0; edits--) {
    deletionsAfter[edits] = deletions;
    if (endsInDeletion(fronts[edits - 1], deletions)) deletions--;
  }
  const builder = new AlignmentBuilder();
  deletionsAfter.forEach((deletions, edits) => {
    const start = startOfSnake(fronts, edits, deletions);
    builder.add(start, start + edits - 2 * deletions, fronts[edits][deletions] - start);
  });
  return builder.finish();
}
