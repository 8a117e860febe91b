import { SIDE_NAMES, type LineRef } from '../../text/sides';
import type { FindSurface } from './finder';
import { lineOf, rowAt, type Viewport } from '../scrolling/viewport';

/** The find widget lies over this many. */
const COVERED_ROWS = 3;

export function findSurfaceOf(viewport: Viewport): FindSurface {
  /** Leaves out `skippedRows` at the top, and a row that the bottom edge cuts. */
  function isOnScreen({ side, line }: LineRef, skippedRows = 0): boolean {
    const { page, top, height } = viewport.value;
    for (let row = Math.floor(top) + skippedRows; page && row + 1 <= top + height; row++)
      if (rowAt(page, row)?.[side]?.line === line) return true;
    return false;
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
