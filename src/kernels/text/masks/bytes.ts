// Helpers for scanning the bytes of a line. A NUL follows the line, so no scan needs a bounds check.

/** What a matcher returns when it fails. Otherwise it returns the end of its match. */
export const NO_MATCH: usize = 0;

export const TAB = 0x09;
export const ESCAPE = 0x1b;
export const SPACE = 0x20;
export const NUMBER_SIGN = 0x23;
export const DOLLAR = 0x24;
export const PERCENT = 0x25;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const DASH = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const AT_SIGN = 0x40;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const UNDERSCORE = 0x5f;
export const BAR = 0x7c;

export const LOWER_CASE_BIT = 0x20;

/** Classes of the bytes in a word, as bits. Bytes outside ASCII count as letters. */
export const DIGIT: u32 = 1;
export const HEX_LETTER: u32 = 2;
export const OTHER_LETTER: u32 = 4;

const classes = memory.data(256);
for (let byte: u32 = 0; byte < 256; byte++) {
  const letter = (byte | LOWER_CASE_BIT) - 0x61;
  const isLetter = letter < 26 || byte >= 0x80;
  store<u8>(classes + byte, byte - ZERO < 10 ? DIGIT : letter < 6 ? HEX_LETTER : isLetter ? OTHER_LETTER : 0);
}

export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

export function classAt(at: usize): u32 {
  return load<u8>(classes + byteAt(at));
}

export function isDigit(at: usize): bool {
  return <u32>(byteAt(at) - ZERO) < 10;
}

export function isInWord(at: usize): bool {
  return classAt(at) != 0;
}

export function isBlank(at: usize): bool {
  return byteAt(at) == SPACE || byteAt(at) == TAB;
}

/** For a byte that is known to be a letter. */
export function isUpperCase(at: usize): bool {
  return (byteAt(at) & LOWER_CASE_BIT) == 0;
}

/** Whether the byte is one of `letters`, which are in lower case, in either case. */
export function isLetter(at: usize, letters: string): bool {
  for (let index = 0; index < letters.length; index++) {
    if ((byteAt(at) | LOWER_CASE_BIT) == letters.charCodeAt(index)) return true;
  }
  return false;
}

export function skipDigits(at: usize): usize {
  while (isDigit(at)) at++;
  return at;
}

export function skipHex(at: usize): usize {
  while (classAt(at) & (DIGIT | HEX_LETTER)) at++;
  return at;
}

export function skipLetters(at: usize): usize {
  while (classAt(at) & (HEX_LETTER | OTHER_LETTER)) at++;
  return at;
}

export function skipBlanks(at: usize): usize {
  while (isBlank(at)) at++;
  return at;
}

/** Digits, and a fraction if there is one. */
export function skipDecimal(at: usize): usize {
  const end = skipDigits(at);
  return byteAt(end) == DOT && isDigit(end + 1) ? skipDigits(end + 1) : end;
}

export function valueOf(start: usize, digits: usize): i32 {
  let value = 0;
  for (let at = start; at < start + digits; at++) value = value * 10 + byteAt(at) - ZERO;
  return value;
}

/** Matches all the digits from `start`, if their number and their value are within the limits. */
export function matchNumber(start: usize, minDigits: usize, maxDigits: usize, maxValue: i32): usize {
  let value = 0;
  let end = start;
  for (; isDigit(end); end++) value = value * 10 + byteAt(end) - ZERO;
  return end - start >= minDigits && end - start <= maxDigits && value <= maxValue ? end : NO_MATCH;
}

/** Returns `end`, or NO_MATCH if a match that ends there would stop inside a word. */
export function wholeWords(end: usize): usize {
  return end != NO_MATCH && isInWord(end) ? NO_MATCH : end;
}
