// Between splitting and hashing: decides which bytes of a line count. It may rewrite them in place, as the chunk is
// a copy. A line comes whole unless it is longer than a chunk.
import { Mask, Whitespace } from './contract';
import { appendToHash, finishHash, isHashEmpty, restoreHash, saveHash } from './hash';
import { MASKED, SORTED } from './layout';
import { sortFields } from './fields';
import { maskLine } from './masks/line';
import { hasActiveMasks, isActive } from './masks/mask';

const TAB: u32 = 9;
const FORM_FEED: u32 = 12;
const SPACE: u32 = 32;

let whitespace = Whitespace.Keep;

/** The line so far ends in whitespace, which counts only if more text follows. The hash before it is saved. */
let endsInWhitespace = false;

export function setWhitespaceMode(mode: Whitespace): void {
  whitespace = mode;
}

/** Takes a piece of a line that goes on in the next chunk. Each piece is masked on its own. */
export function addPiece(start: usize, end: usize): void {
  if (hasActiveMasks) {
    end = maskLine(start, end);
    start = MASKED;
  }
  if (whitespace == Whitespace.Trim) addTrimmedPiece(start, end);
  else appendToHash(start, whitespace == Whitespace.Ignore ? removeWhitespace(start, end) : end);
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
    end = removeWhitespace(start, end);
  } else if (whitespace == Whitespace.Trim) {
    if (isHashEmpty()) start = trimStart(start, end);
    end = trimEnd(start, end);
    if (endsInWhitespace && start == end) restoreHash();
    endsInWhitespace = false;
  }
  return finishHash(start, end);
}

function addTrimmedPiece(start: usize, end: usize): void {
  if (isHashEmpty()) start = trimStart(start, end);
  const textEnd = trimEnd(start, end);
  if (start < textEnd) endsInWhitespace = false;
  appendToHash(start, textEnd);
  if (textEnd < end && !endsInWhitespace) {
    saveHash();
    endsInWhitespace = true;
  }
  appendToHash(textEnd, end);
}

function trimStart(start: usize, end: usize): usize {
  while (start < end && isWhitespace(load<u8>(start))) start++;
  return start;
}

function trimEnd(start: usize, end: usize): usize {
  while (start < end && isWhitespace(load<u8>(end - 1))) end--;
  return end;
}

/** Removes whitespace in place, and returns the new end of the text. */
function removeWhitespace(start: usize, end: usize): usize {
  let kept = start;
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at);
    store<u8>(kept, byte);
    kept += usize(!isWhitespace(byte));
  }
  return kept;
}

/** This test has no branch, since the spaces between words would defeat branch prediction. */
function isWhitespace(byte: u32): bool {
  return bool(u32(byte == SPACE) | u32(byte - TAB <= FORM_FEED - TAB));
}
