// The text of a line as the parser sees it, with one placeholder character for each masked span.
import type { Span } from '../../text/spans';

/** Takes the place of masked text. It is a private-use character. */
export const MASKED = '\ue000';

/** Only this many characters of a message are looked at. */
export const MAX_LINE_LENGTH = 1000;

/** `spans` are in order, and may overlap. */
export function hideSpans(text: string, spans: readonly Span[]): string {
  let shown = '';
  let at = 0;
  for (const [start, end] of spans) {
    // A colour code gets no placeholder, which would join the next word and turn it into a parameter.
    if (start >= at) shown += text.slice(at, start) + (text[start] === '\x1b' ? '' : MASKED);
    at = Math.max(at, end);
  }
  return shown + text.slice(at);
}

/** The masked spans that start a line, with the punctuation around them and the blank after. */
const HEADER = /^(?:[^\t\ue000]*\t){0,2}(?:[\s\ufeff[\]()|:,-]*\ue000+)+[\])|:]*[ \t]?/;

/** How much of a line is a masked header, such as its time. */
export function headerLength(text: string, spans: readonly Span[]): number {
  let marked = '';
  for (const [start, end] of spans) {
    // The colour of the first word is no part of the header.
    if (text[start] === '\x1b' && marked.includes(MASKED) && text[start - 1] === ' ') break;
    marked += text.slice(marked.length, start) + (text[start] === '\x1b' ? '-' : MASKED).repeat(end - start);
  }
  return HEADER.exec(marked + text.slice(marked.length))?.[0].length ?? 0;
}
