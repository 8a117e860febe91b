// Rows of data have times too, but there a time is content.
import { Mask } from '../../kernels/text/contract';
import { LEVEL_NAMES, UNAMBIGUOUS_LEVEL_NAMES } from '../vocabulary/levels';
import { anyOf } from '../vocabulary/words';
import type { ReadLine } from './sample';

const DELIMITERS = [',', '\t', ';', '|'];
const MOST = 0.9;

const LEVEL_WORDS = [
  new RegExp(String.raw`\b${anyOf(LEVEL_NAMES)}\b`),
  new RegExp(String.raw`\b${anyOf(UNAMBIGUOUS_LEVEL_NAMES)}\b`, 'i'),
];

/** A file's type and permissions, as `ls -l` and `tar -tv` print them. */
const FILE_MODE = /^\s*(?:\d+ +){0,2}[-dlbcps](?:[-r][-w][-xsStT]){3}[.+@]? /;

const NUMBER = /^(?:[-+]?\d[\d.,]*(?:e[-+]?\d+)?%?|<DIR>)$/i;

/** Longer rows are judged by their start. */
const MAX_ROW_LENGTH = 200;

export function isListing(text: string): boolean {
  return FILE_MODE.test(text);
}

/** Whether times fill whole cells, every row has as many cells, and none holds a level. */
export function isTable(rows: readonly ReadLine[]): boolean {
  const isMost = (some: readonly unknown[]): boolean => some.length >= rows.length * MOST;
  if (isMost(rows.filter(({ text }) => LEVEL_WORDS.some((level) => level.test(text))))) return false;
  if (isMost(rows.filter(isRowOfNumbers))) return true;
  return DELIMITERS.some((delimiter) => {
    const widths = rows
      .filter((row) => hasTimeCell(row, delimiter))
      .map(({ text }) => text.replace(/"[^"]*"/g, '').split(delimiter).length);
    const median = widths.sort((x, y) => x - y)[widths.length >> 1];
    return isMost(widths.filter((width) => width === median));
  });
}

/** A time, numbers and at most one name: a row of readings, or of a folder's or an archive's files. */
function isRowOfNumbers({ text, words }: ReadLine): boolean {
  const time = words.find(({ mask }) => mask === Mask.Times);
  if (!time) return false;
  const cells = `${text.slice(0, time.start)} ${text.slice(time.end)}`.slice(0, MAX_ROW_LENGTH).trim().split(/\s+/);
  const names = cells.filter((cell) => !NUMBER.test(cell));
  return names.length < cells.length && names.length <= 1 && !names.some((name) => /[=:]/.test(name));
}

function hasTimeCell({ text, words }: ReadLine, delimiter: string): boolean {
  const time = words.find(({ mask }) => mask === Mask.Times);
  if (!time) return false;
  const around = [text.slice(0, time.start).replaceAll(' ', '').slice(-1), /^ *(.?)/.exec(text.slice(time.end))?.[1]];
  return around.includes(delimiter) && around.every((neighbour) => neighbour === '' || neighbour === delimiter);
}
