// UUIDs, hex ids and pointers, addresses, generated classes, and the process ids of well-known log formats.
// The minimum lengths keep these masks off flags, codes and clocks, which look alike but are shorter.
import {
  BACKSLASH,
  byteAt,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  DASH,
  DOLLAR,
  DOT,
  isBlank,
  isDigit,
  isInWord,
  isLetter,
  isUpperCase,
  matchNumber,
  NO_MATCH,
  NUMBER_SIGN,
  OPEN_BRACKET,
  OPEN_PAREN,
  skipBlanks,
  skipDigits,
  skipHex,
  skipLetters,
  SLASH,
  SPACE,
  wholeWords,
  ZERO,
} from './bytes';
import { matchClock } from './times/clocks';
import { Keyword, keywordAt } from './keywords';
import { LEVEL_LETTERS } from './vocabulary';

/** A `0x` number with fewer digits is a flag or a code, not a pointer. */
const MIN_POINTER_DIGITS: usize = 6;
const MIN_ESCAPED_BYTES: usize = 4;
const ESCAPED_BYTE_LENGTH: usize = 4;

const MAX_PORT = 65535;

/** The fewest colons in an address without `::`. A MAC address has five, and a clock at most three. */
const MIN_COLONS = 5;

/** A SHA-256 fingerprint has 31 colons. Without a limit, a long chain of groups would take quadratic time. */
const MAX_COLONS = 31;

export function matchUuid(start: usize): usize {
  let end = matchGroup(start, 8);
  for (let group = 0; group < 3 && end; group++) end = matchGroup(end, 4);
  return end && skipHex(end) == end + 12 ? wholeWords(end + 12) : NO_MATCH;
}

function matchGroup(start: usize, digits: usize): usize {
  return skipHex(start) == start + digits && byteAt(start + digits) == DASH ? start + digits + 1 : NO_MATCH;
}

export function matchPointer(start: usize): usize {
  if (byteAt(start) != ZERO || !isLetter(start + 1, 'x')) return NO_MATCH;
  const digits = skipHex(start + 2) - start - 2;
  // Windows error codes, such as 0x80070005 and 0xC0000005, must stay visible.
  const isErrorCode =
    digits == 8 && isLetter(start + 2, '8c') && byteAt(start + 3) == ZERO && byteAt(start + 4) == ZERO;
  return digits >= MIN_POINTER_DIGITS && !isErrorCode ? wholeWords(start + 2 + digits) : NO_MATCH;
}

/** Raw bytes, as in `\x9f\x02\xe1\x7c`. */
export function matchEscapedBytes(start: usize): usize {
  let end = start;
  while (byteAt(end) == BACKSLASH && isLetter(end + 1, 'x') && skipHex(end + 2) == end + ESCAPED_BYTE_LENGTH)
    end += ESCAPED_BYTE_LENGTH;
  return end - start >= MIN_ESCAPED_BYTES * ESCAPED_BYTE_LENGTH ? end : NO_MATCH;
}

/** Four numbers and perhaps a port. A longer chain of numbers, such as the object id `1.3.6.1.4.1.9`, is no address. */
export function matchIpv4(start: usize): usize {
  let end = matchNumber(start, 1, 3, 255);
  for (let octet = 1; octet < 4 && end; octet++) end = byteAt(end) == DOT ? matchNumber(end + 1, 1, 3, 255) : NO_MATCH;
  if (!end) return NO_MATCH;
  const portEnd = withPort(end);
  return portEnd && byteAt(end) == DOT && byteAt(portEnd) == DOT && isDigit(portEnd + 1) ? NO_MATCH : portEnd;
}

/** IPv6 and MAC addresses. One with no digit is more likely a name such as `Cafe::add`. */
export function matchColonAddress(start: usize): usize {
  let colons = 0;
  let isShortened = false;
  let hasDigit = false;
  let end = start;
  for (let at = start; ; at = end + 1) {
    const groupEnd = skipHex(at);
    if (groupEnd == at || groupEnd > at + 4) break;
    for (let digit = at; digit < groupEnd; digit++) hasDigit = hasDigit || isDigit(digit);
    end = groupEnd;
    if (byteAt(end) != COLON || colons == MAX_COLONS) break;
    colons++;
    if (byteAt(end + 1) == COLON) {
      isShortened = true;
      end++;
    }
  }
  if (!hasDigit || (!isShortened && colons < MIN_COLONS) || isInWord(end)) return NO_MATCH;
  return byteAt(end) == CLOSE_BRACKET && byteAt(end + 1) == COLON && isDigit(end + 2) ? withPort(end + 1) : end;
}

function withPort(end: usize): usize {
  const joint = byteAt(end);
  const portEnd =
    joint == COLON || joint == DOT || joint == NUMBER_SIGN ? matchNumber(end + 1, 1, 5, MAX_PORT) : NO_MATCH;
  return wholeWords(portEnd ? portEnd : end);
}

/** Where the number starts in a word such as `$Proxy12` or `.GeneratedMethodAccessor7`. */
export function findGeneratedNumber(start: usize, end: usize): usize {
  if ((byteAt(start - 1) != DOLLAR && byteAt(start - 1) != DOT) || isDigit(start) || !isUpperCase(start))
    return NO_MATCH;
  const nameEnd = skipLetters(start);
  return keywordAt(start, nameEnd) == Keyword.GeneratedClass && skipDigits(nameEnd) == end ? nameEnd : NO_MATCH;
}

/** The value after `$$` or after a name such as `Lambda$`, with the `/1831932724` that may follow. */
export function matchGeneratedSuffix(start: usize, end: usize, key: Keyword): usize {
  if (byteAt(start - 1) != DOLLAR || (byteAt(start - 2) != DOLLAR && key != Keyword.GeneratedClass)) return NO_MATCH;
  return byteAt(end) == SLASH && isDigit(end + 1) && wholeWords(skipDigits(end + 1)) ? skipDigits(end + 1) : end;
}

/** `sshd[412]:`, `Tag( 412):` and nginx's `412#413:`. `end` is the end of the first number. */
export function matchTaggedPid(lastSeparator: i32, end: usize): usize {
  const closer = byteAt(end);
  if (closer == NUMBER_SIGN && isDigit(end + 1))
    return byteAt(skipDigits(end + 1)) == COLON ? skipDigits(end + 1) : NO_MATCH;
  const isEnclosed =
    (lastSeparator == OPEN_BRACKET && closer == CLOSE_BRACKET) ||
    (lastSeparator == OPEN_PAREN && closer == CLOSE_PAREN);
  return isEnclosed && byteAt(end + 1) == COLON ? end : NO_MATCH;
}

/** strace's pid, first on the line and before the clock. */
export function matchLeadingPid(end: usize): usize {
  return isBlank(end) && matchClock(skipBlanks(end), false) ? end : NO_MATCH;
}

/** logcat's pid and tid, between the time and the letter for the level. */
export function matchLogcatIds(pidEnd: usize): usize {
  const tid = skipBlanks(pidEnd);
  if (!isDigit(tid)) return NO_MATCH;
  const end = skipDigits(tid);
  return isBlank(end) && isLetter(end + 1, LEVEL_LETTERS) && isBlank(end + 2) ? end : NO_MATCH;
}

/** glog's thread id, between the time and the `file.go:12]`. */
export function matchGlogThread(end: usize): usize {
  if (!isBlank(end)) return NO_MATCH;
  let at = end + 1;
  while (byteAt(at) > SPACE && byteAt(at) != COLON) at++;
  return byteAt(at) == COLON && isDigit(at + 1) && byteAt(skipDigits(at + 1)) == CLOSE_BRACKET ? end : NO_MATCH;
}
