// Turns a selection in a line into a regular expression that matches similar text in other lines.
import type { PatternOption } from '../../text/options';
import { escapeRegExp } from '../../text/patterns';
import type { Span } from '../../text/spans';
import { headerLength, MASKED } from '../entries/hiddenText';

/** One value: it ends at a blank, a quote, a bracket or a separator of fields. */
const VALUE = String.raw`[^\s"',;=()[\]{}\x1b]+`;

/** A colour code, a masked span, a word or number with a digit in it, blanks, or any other character. */
// eslint-disable-next-line no-control-regex
const PIECE = /(\x1b\[[\d;]*m)|(\ue000+)|([a-z]*\d(?:\w|[.-]\d)*)|(\s+)|[a-z]+|./gisu;

/** A word of two letters or more, with no digit. */
const PLAIN_WORD = /(?<![\p{L}\d])\p{L}{2,}(?![\p{L}\d])/gu;

/** The characters of a message that its pattern covers. The start is enough to identify a message. */
const MAX_LINE_START = 80;

export interface Example {
  readonly text: string;
  readonly masked: readonly Span[];
  /** What is selected. If that is empty, the value around it is meant. */
  readonly span: Span;
}

/** Returns undefined if the example has too little text to make a pattern from. */
export function patternLike(option: PatternOption, example: Example): string | undefined {
  return option === 'ignoreLines' ? linesLike(example) : textLike(example);
}

/** The pattern is anchored, since a short wording such as `ok` is also part of other lines, errors among them. */
function linesLike(example: Example): string | undefined {
  const { text, masked } = example;
  const header = text.slice(0, headerLength(text, masked));
  const body = withPlaceholders(example).slice(header.length).trim();
  const start = body.length > MAX_LINE_START ? body.slice(0, MAX_LINE_START).replace(/\s+\S*$/, '') : body;
  // Without a word, the pattern would match nearly every line.
  if (!/\p{L}{2}/u.test(start)) return undefined;
  const anyHeader = header.trimStart().replace(/\S+|(\s+)/g, (_, blanks?: string) => (blanks ? '\\s+' : '\\S+'));
  return `^\\s*${anyHeader}${shapeOf(start)}${start === body ? '\\s*$' : ''}`;
}

/** Matches a value by the word before it, as the other run's value may have any shape, and other text by its shape. */
function textLike(example: Example): string | undefined {
  const { text, span: selected } = example;
  const [start, end] = selected[0] < selected[1] ? selected : (valueAround(example) ?? selected);
  const own = text.slice(start, end);
  if (own.trim() === '') return undefined;

  const before = withPlaceholders(example).slice(0, start);
  const key = [...before.matchAll(PLAIN_WORD)].at(-1);
  const isValue = selected[0] === selected[1] || RegExp(`^${VALUE}$`).test(own);
  if (!isValue) return shapeOf(own);
  const anchor = key ? `(?<![A-Za-z])${shapeOf(before.slice(key.index))}` : `^${shapeOf(before)}`;
  return `(?<=${anchor})${VALUE}${String.raw`(?: \S+)?`.repeat(own.split(' ').length - 1)}`;
}

function valueAround({ text, masked, span: [column] }: Example): Span | undefined {
  const values = Array.from(text.matchAll(RegExp(VALUE, 'g')), ({ index, 0: found }): Span => [
    index,
    index + found.length,
  ]);
  const hidden = masked.filter(([start]) => text[start] !== '\x1b');
  return [...hidden, ...values].find(([start, end]) => start <= column && column <= end);
}

/** The line with MASKED in place of each masked character. Colour codes are kept. */
function withPlaceholders({ text, masked }: Example): string {
  let marked = '';
  for (const [start, end] of masked)
    if (text[start] !== '\x1b') marked += text.slice(marked.length, start) + MASKED.repeat(end - start);
  return marked + text.slice(marked.length);
}

function shapeOf(text: string): string {
  return text.replace(PIECE, (piece, colour?: string, masked?: string, number?: string, blanks?: string) => {
    if (colour) return String.raw`\x1b\[[\d;]*m`;
    if (masked) return String.raw`\S+(?: \S+){0,5}?`;
    if (number) return /^\d+$/.test(number) ? String.raw`\d+` : String.raw`[\w.-]+`;
    return blanks ? String.raw`\s+` : escapeRegExp(piece);
  });
}
