// Dates as loggers write them, each with the clock that follows it. A form that could be something else, such as
// `03-10` or a foreign month, counts only before a clock. Years and epoch times must lie in a plausible range.
import { TimeField } from '../../contract';
import {
  byteAt,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DASH,
  DOT,
  isDigit,
  isLetter,
  matchNumber,
  NO_MATCH,
  skipBlanks,
  skipDecimal,
  skipDigits,
  skipLetters,
  SLASH,
  SPACE,
  UNDERSCORE,
  valueOf,
  wholeWords,
} from '../bytes';
import { finishCompactClock, isCompactClock, matchClock } from './clocks';
import { Keyword, keywordAt } from '../keywords';
import { recordField } from './timeFields';

const FIRST_YEAR = 1970;
const LAST_YEAR = 2099;

/** The first two digits of seconds since 1970, from 2008 to 2039. A wider range would take in sizes such as 2³⁰. */
const FIRST_EPOCH = 12;
const LAST_EPOCH = 21;
const EPOCH_DIGITS: usize = 10;
const NANOSECOND_EPOCH_DIGITS: usize = 19;

const MIN_UPTIME_DECIMALS: usize = 3;

/** The date being matched has a foreign month, so it counts only if a clock follows. */
let needsClock = false;

/** A date, a clock or both, starting with a digit. */
export function matchNumericTime(start: usize): usize {
  needsClock = false;
  const end = skipDigits(start);
  const digits = end - start;
  if (digits <= 3) {
    const clockEnd = matchClock(start, false);
    return clockEnd || digits == 3 ? clockEnd : matchAfterShortNumber(start, end);
  }
  if (digits == 4) return matchYear(start) ? matchAfterYear(end) : NO_MATCH;
  if (digits == 6) return matchClockAfter(matchCompactDate(start, end));
  const compactEnd = matchCompact(start, end);
  return compactEnd ? compactEnd : matchEpoch(start, digits);
}

/** A time that starts with the name of a month or a weekday. */
export function matchNamedTime(name: Keyword, start: usize, nameEnd: usize): usize {
  const next = skipPunctuation(nameEnd);
  needsClock = name == Keyword.ForeignMonth;
  if (name != Keyword.Weekday) {
    recordField(TimeField.Month, start, nameEnd);
    return matchAfterMonth(next);
  }
  if (isDigit(next)) return matchNumericTime(next);
  const monthEnd = matchMonthName(next);
  return monthEnd ? matchAfterMonth(skipPunctuation(monthEnd)) : NO_MATCH;
}

/** The `0102 15:04:05.000000` after glog's letter for the level. */
export function matchGlogTime(start: usize): usize {
  const digits = skipDigits(start) - start;
  const dateEnd = digits == 4 || digits == 8 ? matchCompactDate(start, start + digits) : NO_MATCH;
  return dateEnd && byteAt(dateEnd) == SPACE ? matchClock(dateEnd + 1, false) : NO_MATCH;
}

/** The number in the Linux kernel's `[   12.345678]`. */
export function matchUptime(start: usize): usize {
  const end = skipDecimal(start);
  const isUptime = end > skipDigits(start) + MIN_UPTIME_DECIMALS && byteAt(end) == CLOSE_BRACKET;
  return isUptime ? recordField(TimeField.Uptime, start, end) : NO_MATCH;
}

function matchAfterYear(yearEnd: usize): usize {
  const separator = byteAt(yearEnd);
  let monthEnd = isDateSeparator(separator) ? matchNumber(yearEnd + 1, 1, 2, 12) : NO_MATCH;
  recordField(TimeField.Month, yearEnd + 1, monthEnd);
  if (!monthEnd && (isDateSeparator(separator) || separator == SPACE)) monthEnd = matchMonthName(yearEnd + 1);
  if (!monthEnd || byteAt(monthEnd) != separator) return NO_MATCH;
  return withClock(matchDay(skipBlanks(monthEnd + 1)));
}

/** `10/Oct/2026`, `10.03.2026`, and before a clock also `26/03/10` and `03-10`. */
function matchAfterShortNumber(start: usize, firstEnd: usize): usize {
  const separator = byteAt(firstEnd);
  if (!isDateSeparator(separator) && separator != SPACE) return NO_MATCH;
  const monthEnd = matchDay(start)
    ? matchMonthName(firstEnd + 1 + usize(separator == DOT && byteAt(firstEnd + 1) == SPACE))
    : NO_MATCH;
  if (monthEnd) return withYear(monthEnd);

  const secondEnd = separator == SPACE ? NO_MATCH : matchDay(firstEnd + 1);
  if (!secondEnd) return NO_MATCH;
  // Which of the numbers is the month shows only over many lines, so the host decides.
  recordField(TimeField.Month, start, firstEnd);
  if (byteAt(secondEnd) != separator) return matchClockAfter(secondEnd);
  const yearEnd = matchYear(secondEnd + 1);
  return yearEnd ? withClock(yearEnd) : matchClockAfter(matchShortYear(secondEnd + 1));
}

function matchAfterMonth(start: usize): usize {
  const dayEnd = matchDay(start);
  if (!dayEnd) return NO_MATCH;
  const hasOrdinal = skipLetters(dayEnd) == dayEnd + 2 && isLetter(dayEnd + 1, 'tdh');
  return withYear(hasOrdinal ? dayEnd + 2 : dayEnd);
}

/** After a day and a named month, the year may come before the clock, after it or not at all. */
function withYear(dateEnd: usize): usize {
  const yearEnd = matchYear(skipPunctuation(dateEnd));
  if (yearEnd) return withClock(yearEnd);
  const clockEnd = byteAt(dateEnd) == SPACE ? matchClockAfter(dateEnd) : NO_MATCH;
  if (clockEnd) {
    const lateYearEnd = byteAt(clockEnd) == SPACE ? wholeWords(matchYear(clockEnd + 1)) : NO_MATCH;
    return lateYearEnd ? lateYearEnd : clockEnd;
  }
  const shortYearEnd = isDateSeparator(byteAt(dateEnd)) ? matchShortYear(dateEnd + 1) : NO_MATCH;
  return withClock(shortYearEnd ? shortYearEnd : dateEnd);
}

/** `20260310`, with or without a clock joined on. */
function matchCompact(start: usize, end: usize): usize {
  const digits = end - start;
  if (digits < 8 || !isYear(valueOf(start, 4)) || !matchCompactDate(start, start + 8)) return NO_MATCH;
  if (digits == 8) return withClock(end);
  return digits == 12 || (digits >= 14 && isCompactClock(start + 8)) ? finishCompactClock(start + 8, end) : NO_MATCH;
}

function matchEpoch(start: usize, digits: usize): usize {
  const isLength = digits >= EPOCH_DIGITS && digits <= NANOSECOND_EPOCH_DIGITS && (digits - EPOCH_DIGITS) % 3 == 0;
  const isRecent = valueOf(start, 2) >= FIRST_EPOCH && valueOf(start, 2) <= LAST_EPOCH;
  return isLength && isRecent ? wholeWords(recordField(TimeField.Epoch, start, skipDecimal(start))) : NO_MATCH;
}

function withClock(dateEnd: usize): usize {
  const clockEnd = matchClockAfter(dateEnd);
  return clockEnd || needsClock ? clockEnd : wholeWords(dateEnd);
}

function matchClockAfter(dateEnd: usize): usize {
  if (!dateEnd) return NO_MATCH;
  const joint = byteAt(dateEnd);
  const isJoined = joint == COLON || joint == DASH || joint == UNDERSCORE || joint == COMMA || isLetter(dateEnd, 't');
  let start = skipBlanks(dateEnd + usize(isJoined));
  if (byteAt(start) == DASH && byteAt(start + 1) == SPACE) start += 2;
  return isDigit(start) ? matchClock(start, true) : NO_MATCH;
}

function matchMonthName(start: usize): usize {
  const end = skipLetters(start);
  const keyword = keywordAt(start, end);
  if (keyword != Keyword.Month && keyword != Keyword.ForeignMonth) return NO_MATCH;
  needsClock = keyword == Keyword.ForeignMonth;
  recordField(TimeField.Month, start, end);
  // The dot of a short name, as in `3 déc. 2026`.
  return (
    end +
    usize(byteAt(end) == DOT && (isDateSeparator(byteAt(end + 1)) || (byteAt(end + 1) == SPACE && isDigit(end + 2))))
  );
}

function matchYear(start: usize): usize {
  const isFound = skipDigits(start) == start + 4 && isYear(valueOf(start, 4));
  return isFound ? recordField(TimeField.Year, start, start + 4) : NO_MATCH;
}

function matchShortYear(start: usize): usize {
  return recordField(TimeField.Year, start, matchNumber(start, 2, 2, 99));
}

function matchDay(start: usize): usize {
  return recordField(TimeField.Day, start, matchNumber(start, 1, 2, 31));
}

function isYear(value: i32): bool {
  return value >= FIRST_YEAR && value <= LAST_YEAR;
}

/** Digits that end in a month and a day. Any before those are the year. */
function matchCompactDate(start: usize, end: usize): usize {
  if (<u32>(valueOf(end - 4, 2) - 1) >= 12 || <u32>(valueOf(end - 2, 2) - 1) >= 31) return NO_MATCH;
  recordField(TimeField.Year, start, end - 4);
  recordField(TimeField.Month, end - 4, end - 2);
  return recordField(TimeField.Day, end - 2, end);
}

function isDateSeparator(byte: i32): bool {
  return byte == DASH || byte == SLASH || byte == DOT;
}

function skipPunctuation(at: usize): usize {
  return skipBlanks(at + usize(isDateSeparator(byteAt(at)) || byteAt(at) == COMMA));
}
