// Times of day, with their fractions and zones.
import { TimeField } from '../../contract';
import {
  byteAt,
  COLON,
  COMMA,
  DASH,
  DOT,
  isDigit,
  isUpperCase,
  matchNumber,
  NO_MATCH,
  PLUS,
  skipDigits,
  skipLetters,
  SPACE,
  valueOf,
  wholeWords,
  ZERO,
} from '../bytes';
import { Keyword, keywordAt } from '../keywords';
import { recordField } from './timeFields';

/** Hours may exceed 24, since a stopwatch counts past a day. */
const MAX_HOURS = 999;

/** The largest offset of a zone, +14:00, as hhmm. */
const MAX_OFFSET = 1400;

/** U+202F, which Java and ICU put before AM and PM, as three bytes of UTF-8. */
const NARROW_SPACE: u32 = 0xaf80e2;

/** The most suffixes that a clock can have, as in `PM +0100 CET`. */
const MAX_ZONE_PARTS = 3;

/** `9:05:07.123`. After a date, looser forms are safe too: `09:05`, `9:5:7`, `09.05.07`, `090507`. */
export function matchClock(start: usize, isAfterDate: bool): usize {
  if (isAfterDate && skipDigits(start) - start == 6)
    return isCompactClock(start) ? finishCompactClock(start, start + 6) : NO_MATCH;
  const hoursEnd = matchNumber(start, 1, 3, MAX_HOURS);
  if (!hoursEnd) return NO_MATCH;
  const separator = byteAt(hoursEnd);
  if (separator != COLON && !(isAfterDate && (separator == DOT || separator == DASH))) return NO_MATCH;

  const minDigits: usize = isAfterDate ? 1 : 2;
  const minutesEnd = matchNumber(hoursEnd + 1, minDigits, 2, 59);
  if (!minutesEnd) return NO_MATCH;
  recordField(TimeField.Hours, start, hoursEnd);
  recordField(TimeField.Minutes, hoursEnd + 1, minutesEnd);
  const secondsEnd = byteAt(minutesEnd) == separator ? matchNumber(minutesEnd + 1, minDigits, 2, 60) : NO_MATCH;
  if (secondsEnd) return finishClock(recordField(TimeField.Seconds, minutesEnd + 1, secondsEnd), secondsEnd);

  // `12:30` may be a line and a column, so it is a clock only with a date, a fraction or a suffix.
  const end = separator == COLON ? finishClock(minutesEnd, minutesEnd) : NO_MATCH;
  return isAfterDate || end > minutesEnd ? end : NO_MATCH;
}

export function isCompactClock(start: usize): bool {
  return valueOf(start, 2) < 24 && valueOf(start + 2, 2) < 60 && valueOf(start + 4, 2) <= 60;
}

/** `0905`, `090507`, or `090507123` with a fraction. */
export function finishCompactClock(start: usize, digitsEnd: usize): usize {
  recordField(TimeField.Hours, start, start + 2);
  recordField(TimeField.Minutes, start + 2, start + 4);
  return finishClock(recordField(TimeField.Seconds, start + 4, min(digitsEnd, start + 6)), digitsEnd);
}

function finishClock(secondsEnd: usize, digitsEnd: usize): usize {
  const fractionEnd = recordField(TimeField.Fraction, secondsEnd, skipFraction(skipFraction(digitsEnd)));
  let end = fractionEnd;
  for (let parts = 0; parts < MAX_ZONE_PARTS; parts++) {
    const zoneEnd = matchZone(end);
    if (!zoneEnd) break;
    end = zoneEnd;
  }
  return wholeWords(recordField(TimeField.Suffixes, fractionEnd, end));
}

function skipFraction(at: usize): usize {
  if (!isDigit(at + 1)) return at;
  const end = skipDigits(at + 1);
  const digits = end - at - 1;
  if (byteAt(at) == DOT) return end;
  // A comma may instead start the next column.
  if (byteAt(at) == COMMA) return digits % 3 == 0 && byteAt(end) != COMMA ? end : at;
  return byteAt(at) == COLON && digits <= 3 ? end : at;
}

function matchZone(clockEnd: usize): usize {
  const start = skipSpace(clockEnd);
  if (byteAt(start) != PLUS && byteAt(start) != DASH) {
    const end = skipLetters(start);
    const keyword = keywordAt(start, end);
    const isZone = keyword == Keyword.ClockSuffix || (keyword == Keyword.CapitalZone && isUpperCase(end - 1));
    return isZone ? wholeWords(end) : NO_MATCH;
  }
  // Only after the name of a zone, as in `GMT+1`, is a single digit an offset.
  const hoursEnd = matchNumber(start + 1, skipLetters(start - 1) == start ? 1 : 2, 2, MAX_OFFSET / 100);
  if (!hoursEnd) return matchNumber(start + 1, 4, 4, MAX_OFFSET);
  const minutesEnd = byteAt(hoursEnd) == COLON ? matchNumber(hoursEnd + 1, 2, 2, 59) : NO_MATCH;
  if (minutesEnd) return minutesEnd;
  // After a space, `-03` is an offset, but `-12` is as likely to start the message.
  return start == clockEnd || byteAt(start + 1) == ZERO ? hoursEnd : NO_MATCH;
}

function skipSpace(at: usize): usize {
  return (load<u32>(at) & 0xffffff) == NARROW_SPACE ? at + 3 : at + usize(byteAt(at) == SPACE);
}
