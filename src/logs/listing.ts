// Output helpers shared by the `messages`, `values` and `timing` commands.
import { stripVTControlCharacters } from 'node:util';
import { pluralize } from '../support/counting';
import { printable } from '../support/quoting';
import type { LineRef } from '../text/sides';
import type { TextPair } from '../text/textPair';

export const INDENT = '    ';

export function headingLines({ a, b, notes }: TextPair, moreNotes: readonly string[] = []): string[] {
  return [
    `A  ${a.name} (${pluralize(a.lineCount, 'line')})`,
    `B  ${b.name} (${pluralize(b.lineCount, 'line')})`,
    ...[...notes, ...moreNotes].map((note) => `Note: ${note}`),
  ];
}

export function exampleLine(pair: TextPair, { side, line, text }: LineRef & { readonly text: string }): string {
  return `${INDENT}${pair[side].name}:${line + 1}: ${plainText(text)}`;
}

/** Removes colour codes, and turns tabs into spaces. */
export function plainText(text: string): string {
  return stripVTControlCharacters(text).replaceAll('\t', ' ');
}

export function asText(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line.replaceAll('\t', ' '))}\n`).join('');
}

export function asJson({ a, b, notes }: TextPair, fields: object): string {
  const files = { nameA: a.name, nameB: b.name, linesA: a.lineCount, linesB: b.lineCount };
  return `${JSON.stringify({ ...files, notes, ...fields })}\n`;
}
