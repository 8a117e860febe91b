import { countWhile } from '../../support/binarySearch';
import { SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import { CellReader } from './cells';
import { unpairedLayout, type Result } from './result';
import type { Excerpt } from './rowProtocol';

/** Limits within which VS Code's diff stays quick: rows above and below the line, and bytes for each side. */
const MAX_RADIUS_ROWS = 1000;
const MAX_BYTES = 1 << 20;
/** Files within this line count and `MAX_BYTES` are shown whole. */
const MAX_WHOLE_LINES = 20_000;

export function readExcerpts(result: Result, around: LineRef): Record<SideName, Excerpt> {
  const { pair } = result;
  const layout = unpairedLayout(result);
  const row = layout.rowOfLine(around);
  const firstLineFrom = (side: SideName, from: number): number =>
    countWhile(pair[side].lineCount, (line) => layout.rowOfLine({ side, line }) < from);
  const sizeOf = (side: SideName, radius: number): number =>
    pair[side].offsetOf(firstLineFrom(side, row + radius + 1)) - pair[side].offsetOf(firstLineFrom(side, row - radius));
  const fitsWhole = (side: SideName): boolean =>
    pair[side].lineCount <= MAX_WHOLE_LINES && sizeOf(side, Infinity) <= MAX_BYTES;
  const radius = SIDE_NAMES.every(fitsWhole)
    ? Infinity
    : countWhile(MAX_RADIUS_ROWS, (rows) => SIDE_NAMES.every((side) => sizeOf(side, rows + 1) <= MAX_BYTES));

  const [a, b] = SIDE_NAMES.map((side): Excerpt => {
    const [start, focus, endExclusive] = [row - radius, row, row + radius + 1].map((from) => firstLineFrom(side, from));
    // If a single row exceeds the limit, take only the part of it that the view shows.
    const text = SIDE_NAMES.some((each) => sizeOf(each, radius) > MAX_BYTES)
      ? (new CellReader(result).readRow(layout.linesAt(row))[side]?.text ?? '')
      : pair[side].readText(start, endExclusive);
    return { start, endExclusive, focus, text };
  });
  return { a, b };
}
