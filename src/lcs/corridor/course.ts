import { forEachRun, type Alignment } from '../alignment';
import { STRIP_COLUMNS, type Strips } from './strips';

/** An alignment seen at each boundary between strips. Straight lines bridge its gaps. */
export interface Course {
  readonly rows: Int32Array;
  /** The pairs to the left of the boundary. */
  readonly scores: Int32Array;
}

export function courseOf(alignment: Alignment, { count, shared }: Strips): Course {
  const rows = new Int32Array(count + 1).fill(shared.rows, 1);
  const scores = new Int32Array(count + 1).fill(alignment.matched, 1);
  let [row, column, score, boundary] = [0, 0, 0, 1];
  const lineTo = (toRow: number, toColumn: number, scorePerColumn: number): void => {
    for (; boundary * STRIP_COLUMNS < toColumn; boundary++) {
      const columns = boundary * STRIP_COLUMNS - column;
      rows[boundary] = row + ((toRow - row) * columns) / (toColumn - column);
      scores[boundary] = score + columns * scorePerColumn;
    }
    score += (toColumn - column) * scorePerColumn;
    row = toRow;
    column = toColumn;
  };
  forEachRun(alignment, (aStart, bStart, length) => {
    lineTo(aStart, bStart, 0);
    lineTo(aStart + length, bStart + length, 1);
  });
  lineTo(shared.rows, shared.columns, 0);
  return { rows, scores };
}
