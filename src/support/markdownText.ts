import { printable } from './quoting';

/** Markdown that shows any text literally, on one line. With backslash escapes, URLs would still become links. */
export function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fence + padding + printable(text) + padding + fence;
}

export function codeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** A fence longer than any streak of backticks in the text, so that the text cannot close it. */
function fenceFor(text: string, minLength: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((length, ticks) => Math.max(length, ticks.length + 1), minLength));
}
