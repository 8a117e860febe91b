// The masked line, built in MASKED as the spans are found. A span is optional if a line without it should still be
// equal. That is so for a duration with no key, since test runners print one only after a slow test.
import { MASKED, VECTOR_SIZE } from '../layout';
import { byteAt, CLOSE_BRACKET, CLOSE_PAREN, isBlank, OPEN_BRACKET, OPEN_PAREN, skipBlanks } from './bytes';

/** Stands for a masked span. No line holds a line feed, so no text can pass for one. */
export const MARKER = 0x0a;

let outputEnd: usize = 0;
let copiedEnd: usize = 0;
/** The address of the last marker if all its spans are optional, or else 0. */
let optionalMarker: usize = 0;

export function startOutput(lineStart: usize): void {
  outputEnd = MASKED;
  copiedEnd = lineStart;
  optionalMarker = 0;
}

/** Leaves out a span, and writes no marker for it. */
export function dropSpan(start: usize, end: usize): void {
  copyUpTo(start);
  copiedEnd = end;
}

/** Writes a marker for a span. Adjacent blanks and markers merge into it, since padding varies with the value. */
export function replaceSpan(start: usize, end: usize, isOptional: bool): void {
  dropSpan(start, end);
  trimOutput();
  if (!endsInMarker()) {
    optionalMarker = outputEnd;
    store<u8>(outputEnd++, MARKER);
  }
  if (!isOptional) optionalMarker = 0;
}

/** Returns the masked line's end. An optional span that ends the line is dropped, with any brackets around it. */
export function finishOutput(lineEnd: usize): usize {
  copyUpTo(lineEnd);
  if (optionalMarker && outputEnd == optionalMarker + 1) return optionalMarker;
  if (optionalMarker > MASKED && outputEnd == optionalMarker + 2 && isBracketed(optionalMarker)) {
    outputEnd = optionalMarker - 1;
    trimOutput();
  }
  return outputEnd;
}

function isBracketed(at: usize): bool {
  const before = byteAt(at - 1);
  const after = byteAt(at + 1);
  return (before == OPEN_PAREN && after == CLOSE_PAREN) || (before == OPEN_BRACKET && after == CLOSE_BRACKET);
}

function trimOutput(): void {
  while (outputEnd > MASKED && isBlank(outputEnd - 1)) outputEnd--;
}

function copyUpTo(end: usize): void {
  const start = endsInMarker() ? min(skipBlanks(copiedEnd), end) : copiedEnd;
  for (let at = start; at < end; at += VECTOR_SIZE) v128.store(outputEnd + at - start, v128.load(at));
  outputEnd += end - start;
}

function endsInMarker(): bool {
  return outputEnd > MASKED && byteAt(outputEnd - 1) == MARKER;
}
