import { RUN_SIZE, type Alignment } from '../alignment';
import { STRIP_COLUMNS, type Strips } from './strips';

/** An alignment seen at each boundary between strips. Straight lines bridge its gaps. */
export interface Course {
  readonly rows: Int32Array;
  /** The pairs to the left of the boundary. */
  readonly scores: Int32Array;
}

export function courseOf({ runs, matched }: Alignment, { count, shared }: Strips): Course {
  const rows = new Int32Array(count + 1).fill(shared.rows, 1);
  const scores = new Int32Array(count + 1).fill(matched, 1);
  for (let boundary = 1, at = 0, score = 0; boundary < count; boundary++) {
    const column = boundary * STRIP_COLUMNS;
    for (; at < runs.length && runs[at + 1] + runs[at + 2] <= column; at += RUN_SIZE) score += runs[at + 2];
    const [toRow, toColumn] = at < runs.length ? [runs[at], runs[at + 1]] : [shared.rows, shared.columns];
    const [row, from] = at > 0 ? [runs[at - RUN_SIZE] + runs[at - 1], runs[at - RUN_SIZE + 1] + runs[at - 1]] : [0, 0];
    const intoRun = column - toColumn;
    rows[boundary] = intoRun >= 0 ? toRow + intoRun : row + ((toRow - row) * (column - from)) / (toColumn - from);
    scores[boundary] = score + Math.max(0, intoRun);
  }
  return { rows, scores };
}
