import { RANGE_SIZE, type Alignment } from '../alignment';
import { STRIP_COLUMNS, type Strips } from './strips';

/** An alignment reduced to one point at each boundary between strips. Gaps are interpolated linearly. */
export interface Polyline {
  /** The row at which the path crosses each boundary. */
  readonly rows: Int32Array;
  /** The number of matched pairs to the left of each boundary. */
  readonly scores: Int32Array;
}

export function polylineOf({ ranges, matched }: Alignment, { count, shared }: Strips): Polyline {
  const rows = new Int32Array(count + 1).fill(shared.rows, 1);
  const scores = new Int32Array(count + 1).fill(matched, 1);
  for (let boundary = 1, at = 0, score = 0; boundary < count; boundary++) {
    const column = boundary * STRIP_COLUMNS;
    for (; at < ranges.length && ranges[at + 1] + ranges[at + 2] <= column; at += RANGE_SIZE) score += ranges[at + 2];
    const [toRow, toColumn] = at < ranges.length ? [ranges[at], ranges[at + 1]] : [shared.rows, shared.columns];
    const [row, from] =
      at > 0 ? [ranges[at - RANGE_SIZE] + ranges[at - 1], ranges[at - RANGE_SIZE + 1] + ranges[at - 1]] : [0, 0];
    const intoRange = column - toColumn;
    rows[boundary] = intoRange >= 0 ? toRow + intoRange : row + ((toRow - row) * (column - from)) / (toColumn - from);
    scores[boundary] = score + Math.max(0, intoRange);
  }
  return { rows, scores };
}
