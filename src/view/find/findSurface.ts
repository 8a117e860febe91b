import { SIDE_NAMES, type LineRef } from '../../text/sides';
import type { FindSurface } from './finder';
import { bottomOf, findLine, lineOf, rowAt } from '../scrolling/screen';
import type { Viewport } from '../scrolling/viewport';

/** The rows at the top that the find widget covers. */
const COVERED_ROWS = 3;

export function findSurfaceOf(viewport: Viewport): FindSurface {
  /** Leaves out `skippedRows` at the top, and a row that the bottom edge cuts. */
  function isOnScreen(line: LineRef, skippedRows = 0): boolean {
    const row = findLine(viewport.value, line)?.row ?? -1;
    return row >= Math.floor(viewport.value.top) + skippedRows && row + 1 <= bottomOf(viewport.value);
  }

  return {
    async origin(match): Promise<LineRef | undefined> {
      await viewport.settled;
      const { page, top } = viewport.value;
      return match && isOnScreen(match) ? match : page && lineOf(rowAt(page, Math.floor(top)));
    },
    show({ side, line }): void {
      if (!isOnScreen({ side, line }, COVERED_ROWS)) viewport.jumpTo({ side, line });
    },
    texts: () => viewport.value.page?.rows.flatMap((row) => SIDE_NAMES.flatMap((side) => row[side]?.text ?? [])),
  };
}
