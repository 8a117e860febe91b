import type { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';

/** Zero-based. The column counts UTF-16 code units. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** A stretch of one side's text. `start` is not after `end`. */
export interface TextRange {
  readonly side: SideName;
  readonly start: TextPosition;
  readonly end: TextPosition;
}

/** The column at the end of any line, however much of it is clipped. JSON has no Infinity. */
export const LINE_END = Number.MAX_SAFE_INTEGER;

export const MAX_COPIED_MEGABYTES = 10;
export const MAX_COPIED_BYTES = MAX_COPIED_MEGABYTES * 2 ** 20;

/** The original text, with its own line ends. Undefined if it is longer than `MAX_COPIED_BYTES`. */
export function textOf(file: TextFile, { start, end }: TextRange): string | undefined {
  const [from, to] = [start, end].map(({ line }) => file.offsetOf(line));
  const room = MAX_COPIED_BYTES - (to - from);
  if (room < 0) return undefined;
  const last = file.readLines(end.line, end.line + 1, Math.min(end.column, room)).at(0);
  if (last?.clipped && end.column > room) return undefined;

  const text = file.readText(start.line, end.line) + (last?.text ?? '');
  return text.slice(start.column === LINE_END ? text.search(/[\r\n]|$/) : start.column);
}
