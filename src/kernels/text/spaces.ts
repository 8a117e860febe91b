// Unicode's white space, in UTF-8. Line ends are no part of a line, so they are not among it.
const TAB: u32 = 9;
const FORM_FEED: u32 = 12;
const SPACE: u8 = 32;
/** The lowest byte that starts a multi-byte character. */
const FIRST_LEAD_BYTE: u32 = 0xc2;

export function trimStart(start: usize, end: usize): usize {
  for (let length: usize; start < end && (length = spaceLength(start, end)) > 0;) start += length;
  return start;
}

export function trimEnd(start: usize, end: usize): usize {
  while (start < end) {
    const last = load<u8>(end - 1);
    if (isAsciiSpace(last)) end--;
    else if (last < 0x80) break;
    else if (end - start >= 2 && spaceLength(end - 2, end) == 2) end -= 2;
    else if (end - start >= 3 && spaceLength(end - 3, end) == 3) end -= 3;
    else break;
  }
  return end;
}

/** Works in place, and returns the new end of the text. */
export function removeSpaces(start: usize, end: usize): usize {
  let kept = start;
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at);
    const length = byte >= FIRST_LEAD_BYTE ? spaceLength(at, end) : 0;
    store<u8>(kept, byte);
    if (length > 0) at += length - 1;
    else kept += usize(!isAsciiSpace(byte));
  }
  return kept;
}

/** Replaces each span of whitespace with one plain space. Works in place, and returns the new end of the text. */
export function collapseSpaces(start: usize, end: usize): usize {
  let kept = start;
  for (let at = start; at < end; kept++) {
    const next = trimStart(at, end);
    store<u8>(kept, next > at ? SPACE : load<u8>(at));
    at = max(next, at + 1);
  }
  return kept;
}

/** Where a piece of a line should end, so that no multi-byte space is cut in two. */
export function beforeCutSpace(end: usize): usize {
  if (load<u8>(end - 1) >= FIRST_LEAD_BYTE) return end - 1;
  return load<u8>(end - 2) >= 0xe1 && load<u8>(end - 1) >= 0x80 ? end - 2 : end;
}

/** The length in bytes of the space character at `at`, or 0 if there is none. */
function spaceLength(at: usize, end: usize): usize {
  const first = <u32>load<u8>(at);
  if (first < FIRST_LEAD_BYTE) return usize(isAsciiSpace(first));
  if (end - at < 2) return 0;
  const second = <u32>load<u8>(at + 1);
  if (first == 0xc2) return second == 0x85 || second == 0xa0 ? 2 : 0;
  if (end - at < 3) return 0;
  const bytes = (first << 16) | (second << 8) | load<u8>(at + 2);
  // U+2000 to U+200A, then U+1680, U+2028, U+2029, U+202F, U+205F and U+3000.
  if (bytes - 0xe28080 <= 0x0a || bytes == 0xe19a80 || bytes == 0xe280a8 || bytes == 0xe280a9) return 3;
  return bytes == 0xe280af || bytes == 0xe2819f || bytes == 0xe38080 ? 3 : 0;
}

/** This test has no branch, since the spaces between words would defeat branch prediction. */
function isAsciiSpace(byte: u32): bool {
  return bool(u32(byte == SPACE) | u32(byte - TAB <= FORM_FEED - TAB));
}
