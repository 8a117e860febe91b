import { countWhile } from '../../support/binarySearch';
import { SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import { CellReader } from './cells';
import { unpairedLayout, type Result } from './result';
import type { Excerpt } from './rowProtocol';

/** VS Code's diff is quick on this many rows above and below a line, and on this many bytes a side. */
const MAX_REACH_ROWS = 1000;
const MAX_BYTES = 1 << 20;
/** It also takes whole files of up to this many lines, if they have no more bytes than that. */
const MAX_WHOLE_LINES = 20_000;

export function readExcerpts(result: Result, around: LineRef): Record<SideName, Excerpt> {
  const { pair } = result;
  const layout = unpairedLayout(result);
  const row = layout.rowOfLine(around);
  const firstLineFrom = (side: SideName, from: number): number =>
    countWhile(pair[side].lineCount, (line) => layout.rowOfLine({ side, line }) < from);
  const sizeOf = (side: SideName, reach: number): number =>
    pair[side].offsetOf(firstLineFrom(side, row + reach + 1)) - pair[side].offsetOf(firstLineFrom(side, row - reach));
  const fitsWhole = (side: SideName): boolean =>
    pair[side].lineCount <= MAX_WHOLE_LINES && sizeOf(side, Infinity) <= MAX_BYTES;
  const reach = SIDE_NAMES.every(fitsWhole)
    ? Infinity
    : countWhile(MAX_REACH_ROWS, (rows) => SIDE_NAMES.every((side) => sizeOf(side, rows + 1) <= MAX_BYTES));

  const [a, b] = SIDE_NAMES.map((side): Excerpt => {
    const [start, focus, endExclusive] = [row - reach, row, row + reach + 1].map((from) => firstLineFrom(side, from));
    // Of one huge line, the part that the view shows.
    const text = SIDE_NAMES.some((each) => sizeOf(each, reach) > MAX_BYTES)
      ? (new CellReader(result).readRow(layout.linesAt(row))[side]?.text ?? '')
      : pair[side].readText(start, endExclusive);
    return { start, endExclusive, focus, text };
  });
  return { a, b };
}
