// Finds the first difference between two lines that are too long to be shown whole. Equal bytes are skipped, and then a
// window is compared word by word under the masks. If it differs only in masked text, the search goes on behind it.
import { StringDecoder } from 'node:string_decoder';
import type { TextFile } from '../../text/lines/textFile';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { Word } from './words';

type BySide<Value> = Record<SideName, Value>;

/** Where the shown part of a line starts. */
export interface PartStart {
  /** The byte offset in the file. */
  readonly offset: number;
  /** The column in the line, in UTF-16 code units. */
  readonly column: number;
}

/** A word this near the end of a clipped text may be cut in two, or be the start of a masked span. */
export const UNSURE_TAIL = 100;

const WINDOW_LENGTH = 2000;
/** Bytes read before the first that differs, so that a mask sees its whole value. */
const CONTEXT_BYTES = 64;
/** Bytes shown before the word that differs. They are few, so that the word is on screen without scrolling. */
const LEAD_BYTES = 24;
/** If the difference is this near the start of a line, the line is shown from its start. */
const NEAR_BYTES = 200;
/** The search gives up after this many windows that differ only in masked text. */
const MAX_WINDOWS = 64;

/**
 * Where to start showing two lines so that their first difference is in sight. Undefined to show them from the start.
 */
export function findFarDifference(
  files: BySide<TextFile>,
  lines: BySide<number>,
  wordsOf: (text: string) => Word[],
): BySide<PartStart> | undefined {
  const starts = bySide((side) => files[side].offsetOf(lines[side]));
  const ends = bySide((side) => files[side].offsetOf(lines[side] + 1));
  let from = starts;
  for (let tries = 0; tries < MAX_WINDOWS; tries++) {
    const skipped = Math.max(0, commonLength(files, from, ends) - CONTEXT_BYTES);
    const at = bySide((side) => characterStart(files[side], from[side] + skipped, starts[side]));
    const windows = bySide((side) => files[side].readLineFrom(lines[side], at[side], WINDOW_LENGTH));
    const words = bySide((side) => wordsOf(windows[side].text));
    const isSure = (index: number): boolean =>
      SIDE_NAMES.every((side) => !windows[side].clipped || words[side][index]?.start < WINDOW_LENGTH - UNSURE_TAIL);

    let index = 0;
    while (isSure(index) && index < words.a.length && words.a[index].key === words.b.at(index)?.key) index++;
    from = bySide((side) => at[side] + Buffer.byteLength(windows[side].text.slice(0, words[side].at(index)?.start)));
    if (!isSure(index)) continue;

    const isDifference = index < Math.max(words.a.length, words.b.length);
    if (!isDifference || SIDE_NAMES.some((side) => from[side] - starts[side] < NEAR_BYTES)) return undefined;
    return bySide((side) => {
      const offset = characterStart(files[side], Math.min(from[side], ends[side]) - LEAD_BYTES, starts[side]);
      return { offset, column: countUnits(files[side], starts[side], offset) };
    });
  }
  return undefined;
}

function bySide<Value>(valueOf: (side: SideName) => Value): BySide<Value> {
  return { a: valueOf('a'), b: valueOf('b') };
}

function commonLength(files: BySide<TextFile>, from: BySide<number>, ends: BySide<number>): number {
  const limit = Math.min(ends.a - from.a, ends.b - from.b);
  let length = 0;
  while (length < limit) {
    const { a, b } = bySide((side) => files[side].bytesAt(from[side] + length, from[side] + limit));
    const size = Math.min(a.length, b.length);
    if (Buffer.compare(a.subarray(0, size), b.subarray(0, size)) !== 0)
      return length + a.findIndex((byte, at) => byte !== b[at]);
    length += size;
  }
  return length;
}

/** Steps back over UTF-8's continuation bytes. */
function characterStart(file: TextFile, offset: number, lineStart: number): number {
  while (offset > lineStart && (file.bytesAt(offset, offset + 1)[0] & 0xc0) === 0x80) offset--;
  return offset;
}

function countUnits(file: TextFile, start: number, end: number): number {
  const decoder = new StringDecoder();
  let units = 0;
  for (let offset = start; offset < end;) {
    const bytes = file.bytesAt(offset, end);
    units += decoder.write(bytes).length;
    offset += bytes.length;
  }
  return units + decoder.end().length;
}
