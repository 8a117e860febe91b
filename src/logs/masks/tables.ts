// Tells tables and file listings from logs. Their rows have times too, but those times are content.
import { Mask } from '../../kernels/text/contract';
import { LEVEL_NAMES, UNAMBIGUOUS_LEVEL_NAMES } from '../vocabulary/levels';
import { anyOf } from '../vocabulary/words';
import type { ReadLine } from './sample';

const DELIMITERS = [',', '\t', ';', '|'];

/** The share of the rows that must have a trait, for the whole file to have it. */
const MIN_ROW_SHARE = 0.9;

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

/** Whether most rows are numbers with a time, or have equally many cells with a time as one. Levels make it a log. */
export function isTable(rows: readonly ReadLine[]): boolean {
  const isMost = (some: readonly unknown[]): boolean => some.length >= rows.length * MIN_ROW_SHARE;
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
