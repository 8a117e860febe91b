// Durations, temporary paths and terminal escapes.
import {
  BACKSLASH,
  byteAt,
  COLON,
  DASH,
  DOT,
  EQUALS,
  GREATER_THAN,
  isDigit,
  isInWord,
  isLetter,
  isUpperCase,
  LESS_THAN,
  NO_MATCH,
  OPEN_BRACKET,
  PLUS,
  skipDecimal,
  skipDigits,
  skipLetters,
  SLASH,
  SPACE,
  UNDERSCORE,
  wholeWords,
} from './bytes';
import { Keyword, keywordAt } from './keywords';

/** The last byte of a control sequence is in this range, and its parameters are below it. */
const FIRST_FINAL_BYTE = 0x40;
const LAST_FINAL_BYTE = 0x7e;

/** `15ms`, `1.5 seconds`, `2m30s`, `08:44 min`, and strace's `<0.000012>`. */
export function matchDuration(start: usize, lastSeparator: i32): usize {
  let numberEnd = skipDecimal(start);
  if (lastSeparator == LESS_THAN && byteAt(numberEnd) == GREATER_THAN && numberEnd > skipDigits(start))
    return numberEnd;
  if (byteAt(numberEnd) == COLON && skipDigits(numberEnd + 1) == numberEnd + 3 && isMinutesOrHours(numberEnd + 3))
    numberEnd += 3;
  let end = NO_MATCH;
  do {
    const unit = numberEnd + usize(byteAt(numberEnd) == SPACE);
    const unitEnd = skipLetters(unit);
    if (keywordAt(unit, unitEnd) != Keyword.Unit || byteAt(unitEnd) == EQUALS) break;
    // The M of `512M` is a size.
    if (unitEnd == unit + 1 && isUpperCase(unit)) break;
    end = unitEnd;
    numberEnd = skipDecimal(end);
  } while (isDigit(end));
  return wholeWords(end);
}

function isMinutesOrHours(numberEnd: usize): bool {
  const unit = numberEnd + 1;
  return byteAt(numberEnd) == SPACE && isLetter(unit, 'mh') && keywordAt(unit, skipLetters(unit)) == Keyword.Unit;
}

/**
 * The path after a temporary folder's name. The last name in the path stays visible unless it looks generated:
 * it lies directly in the temporary folder, or it has a digit.
 */
export function matchTempPath(folderEnd: usize): usize {
  let end = NO_MATCH;
  for (let at = folderEnd; isSlash(at);) {
    while (isSlash(at)) at++;
    const name = at;
    let hasDigit = false;
    for (; isInName(at); at++) hasDigit = hasDigit || isDigit(at);
    if (at > name && (isSlash(at) || !end || hasDigit)) end = at;
  }
  return end;
}

export function isSlash(at: usize): bool {
  return byteAt(at) == SLASH || byteAt(at) == BACKSLASH;
}

function isInName(at: usize): bool {
  const byte = byteAt(at);
  return isInWord(at) || byte == DASH || byte == UNDERSCORE || byte == PLUS || (byte == DOT && isInWord(at + 1));
}

/** A control sequence, from its escape byte. */
export function matchAnsi(start: usize): usize {
  if (byteAt(start + 1) != OPEN_BRACKET) return NO_MATCH;
  let at = start + 2;
  while (byteAt(at) >= SPACE && byteAt(at) < FIRST_FINAL_BYTE) at++;
  return byteAt(at) >= FIRST_FINAL_BYTE && byteAt(at) <= LAST_FINAL_BYTE ? at + 1 : NO_MATCH;
}
