import { DmSketch } from './dmSketch';

/** SHRINK of section 3.2: drops rows, then columns, and raises no estimate by more than (1 + γ)² (Lemma 3.3.2). */
export function shrink(sketch: DmSketch, gamma: number): DmSketch {
  const { lows, highs, losses } = sketch;
  const at = (row: number, column: number): number => losses[row * highs.length + column];
  const fromTop = (rank: number): number => highs.length - 1 - rank;

  const rows = groupEnds(lows.length, (widest, row) =>
    highs.every((_, column) => at(row, column) <= (1 + gamma) * at(widest, column)),
  );
  const columns = groupEnds(highs.length, (widest, rank) =>
    rows.every((row) => at(row, fromTop(rank)) <= (1 + gamma) * at(row, fromTop(widest))),
  )
    .map(fromTop)
    .reverse();

  const shrunk = new DmSketch(sketch.length, pick(lows, rows), pick(highs, columns));
  let filled = 0;
  for (const row of rows) for (const column of columns) shrunk.losses[filled++] = at(row, column);
  return shrunk;
}

/** Cuts 0 to `count` greedily into groups that are close to their first member, and gives the last of each. */
function groupEnds(count: number, isClose: (first: number, index: number) => boolean): number[] {
  const ends: number[] = [];
  for (let first = 0, last = 0; first < count; first = ++last) {
    while (last + 1 < count && isClose(first, last + 1)) last++;
    ends.push(last);
  }
  return ends;
}

function pick(values: Float64Array, indexes: readonly number[]): Float64Array {
  return Float64Array.from(indexes, (index) => values[index]);
}
