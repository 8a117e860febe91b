// Between splitting and hashing: decides which bytes of a line count. It may rewrite them in place, as the chunk is
// a copy. A line comes whole unless it is longer than a chunk.
import { Mask, Whitespace } from './contract';
import { appendToHash, clearHash, finishHash, isHashEmpty, restoreHash, saveHash } from './hash';
import { MASKED, SORTED } from './layout';
import { sortFields } from './fields';
import { maskLine } from './masks/line';
import { hasActiveMasks, isActive } from './masks/mask';
import { collapseSpaces, removeSpaces, trimEnd, trimStart } from './spaces';

let whitespace = Whitespace.Keep;

/** The line so far ends in whitespace, which counts only if more text follows. The hash before it is saved. */
let endsInWhitespace = false;

export function setWhitespaceMode(mode: Whitespace): void {
  whitespace = mode;
}

/** Drops the pieces of a line that was never finished. */
export function abandonLine(): void {
  clearHash();
  endsInWhitespace = false;
}

/** Takes a piece of a line that goes on in the next chunk. Each piece is masked on its own. */
export function addPiece(start: usize, end: usize): void {
  if (hasActiveMasks) {
    end = maskLine(start, end);
    start = MASKED;
  }
  if (whitespace == Whitespace.Keep) return appendToHash(start, end);
  if (whitespace == Whitespace.Ignore) return appendToHash(start, removeSpaces(start, end));
  start = countedStart(start, end);
  addTrimmedPiece(start, whitespace == Whitespace.Collapse ? collapseSpaces(start, end) : end);
}

/** Takes a whole line, or its last piece, and returns its hash. */
export function finishLine(start: usize, end: usize): u64 {
  if (hasActiveMasks) {
    end = maskLine(start, end);
    start = MASKED;
    if (isActive(Mask.KeyOrder)) {
      end = sortFields(start, end);
      start = SORTED;
    }
  }
  if (whitespace == Whitespace.Ignore) {
    end = removeSpaces(start, end);
  } else if (whitespace != Whitespace.Keep) {
    end = trimEnd(start, end);
    start = countedStart(start, end);
    if (whitespace == Whitespace.Collapse) end = collapseSpaces(start, end);
    if (endsInWhitespace && start == end) restoreHash();
    endsInWhitespace = false;
  }
  return finishHash(start, end);
}

/** Skips leading whitespace: under Trim at the start of a line, and under Collapse if the last piece ended in some. */
function countedStart(start: usize, end: usize): usize {
  return (whitespace == Whitespace.Trim ? isHashEmpty() : endsInWhitespace) ? trimStart(start, end) : start;
}

function addTrimmedPiece(start: usize, end: usize): void {
  const textEnd = trimEnd(start, end);
  if (start < textEnd) endsInWhitespace = false;
  appendToHash(start, textEnd);
  if (textEnd < end && !endsInWhitespace) {
    saveHash();
    endsInWhitespace = true;
  }
  appendToHash(textEnd, end);
}
