// A log's line as its rules read it: with a mark for each masked span, and apart from what a CI runner puts before it.
import type { Span } from '../../text/patterns';

/** Takes the place of masked text. It is a private-use character. */
export const MASKED = '\ue000';

/** Only this many characters of a line decide what it says. */
export const MAX_LINE_LENGTH = 1000;

/** A time, which the names of a job and a step may precede. */
const STAMP = /^(?:[^\t]*\t){0,2}\ufeff?\[?\ue000\]? ?/;

export function hideSpans(text: string, spans: readonly Span[]): string {
  let shown = '';
  let at = 0;
  for (const [start, end] of spans) {
    // A colour code is no parameter, and would cling to the word after it.
    shown += text.slice(at, start) + (text[start] === '\x1b' ? '' : MASKED);
    at = end;
  }
  return shown + text.slice(at);
}

export function withoutStamp(hidden: string): string {
  return hidden.replace(STAMP, '');
}

export function isStamped(hidden: string): boolean {
  return STAMP.test(hidden);
}
