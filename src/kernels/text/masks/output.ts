// The masked line, built in MASKED as the spans are found.
import { MASKED, VECTOR_SIZE } from '../layout';
import { byteAt, isBlank, skipBlanks } from './bytes';

/** Stands for a masked span. No line holds a line feed, so no text can pass for one. */
export const MARKER = 0x0a;

export let outputEnd: usize = 0;
let copiedEnd: usize = 0;

export function startOutput(lineStart: usize): void {
  outputEnd = MASKED;
  copiedEnd = lineStart;
}

/** Leaves out a span without a trace. */
export function dropSpan(start: usize, end: usize): void {
  copyUpTo(start);
  copiedEnd = end;
}

/** Writes a marker for a span. It swallows adjacent blanks and markers, since padding varies with the value. */
export function replaceSpan(start: usize, end: usize): void {
  dropSpan(start, end);
  while (outputEnd > MASKED && isBlank(outputEnd - 1)) outputEnd--;
  if (!endsInMarker()) store<u8>(outputEnd++, MARKER);
}

export function copyUpTo(end: usize): void {
  const start = endsInMarker() ? min(skipBlanks(copiedEnd), end) : copiedEnd;
  for (let at = start; at < end; at += VECTOR_SIZE) v128.store(outputEnd + at - start, v128.load(at));
  outputEnd += end - start;
}

function endsInMarker(): bool {
  return outputEnd > MASKED && byteAt(outputEnd - 1) == MARKER;
}
