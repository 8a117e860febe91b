import { hunkAt, hunkCount, linesOf } from '../changes/hunks';
import { Pacer } from '../../support/pacer';
import type { RowLayout } from './rows';
import { SIDE_NAMES, type SideName } from '../../text/sides';

/** The rows in bands of equal height. For each side, the share of a band's rows that hold a changed line of it. */
export interface Overview extends Record<SideName, number[]> {
  /** For each band, the first change that starts in it, or -1. */
  readonly firstChanges: number[];
}

/** Side by side, finding the row of a changed line reads text. With more rows than this, jumps would wait for it. */
const MAX_LOOKED_UP_ROWS = 1000;

/** Takes time linear in the hunks, so it pauses for other requests. A band with a change is never at zero. */
export async function overviewOf(layout: RowLayout, bands: number, inline = false): Promise<Overview> {
  const { hunks } = layout;
  const pacer = new Pacer();
  const filled = (value: number): number[] => new Array<number>(bands).fill(value);
  const overview = { a: filled(0), b: filled(0), firstChanges: filled(-1) };
  const bandRows = layout.rowCount / bands;
  const mayLookUp = inline || layout.rowCount <= MAX_LOOKED_UP_ROWS;
  for (let index = hunkCount(hunks) - 1; index >= 0; index--) {
    if (pacer.isDue()) await pacer.pause();
    const [hunk, row] = [hunkAt(hunks, index), layout.rowOfHunk(index)];
    overview.firstChanges[Math.floor(row / bandRows)] = index;
    // Asking for the row of a changed line reads text, so it is done only for a hunk that is taller than a band.
    const isTall = hunk.aEnd - hunk.aStart + hunk.bEnd - hunk.bStart > 2 * bandRows && mayLookUp;
    for (const side of SIDE_NAMES) {
      const { start, endExclusive } = linesOf(hunk, side);
      const lines = endExclusive - start;
      if (lines === 0) continue;
      const top = isTall ? layout.rowOfLine({ side, line: start }) : row;
      const bottom = isTall ? layout.rowOfLine({ side, line: endExclusive - 1 }) + 1 : row + lines;
      spread(overview[side], top / bandRows, bottom / bandRows, lines / (bottom - top));
    }
  }
  return overview;
}

function spread(shares: number[], top: number, bottom: number, density: number): void {
  for (let band = Math.floor(top); band < Math.min(bottom, shares.length); band++)
    shares[band] += density * (Math.min(bottom, band + 1) - Math.max(top, band));
}
