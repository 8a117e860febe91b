// Which built-in mask, if any, starts at a word. The matchers are tried in a fixed order, and the first match wins.
// The limits on length keep a mask off short words and numbers, which are more often content than ids.
import { Mask } from '../contract';
import {
  AT_SIGN,
  byteAt,
  COLON,
  DASH,
  DIGIT,
  DOLLAR,
  DOT,
  HEX_LETTER,
  isDigit,
  isLetter,
  NO_MATCH,
  NUMBER_SIGN,
  OPEN_BRACKET,
  OTHER_LETTER,
  skipDigits,
  skipHex,
} from './bytes';
import { matchGlogTime, matchNamedTime, matchNumericTime, matchUptime } from './times/dates';
import { isSlash, matchDuration, matchTempPath } from './extras';
import {
  findGeneratedNumber,
  matchColonAddress,
  matchGeneratedSuffix,
  matchGlogThread,
  matchIpv4,
  matchLeadingPid,
  matchLogcatIds,
  matchPointer,
  matchTaggedPid,
  matchUuid,
} from './ids';
import { Keyword, keywordOfKey } from './keywords';
import {
  isAfterKey,
  isAssigned,
  isFirstWord,
  keyEnd,
  keyMeaning,
  keyStart,
  lastSeparator,
  previousMask,
} from './place';
import { DRAWING_LEAD, matchBar, matchProgress, matchRate } from './progress';
import { GLOG_LETTERS } from './vocabulary';

/** A hex id is at least as long as git's short hash. Java's identity hashes, after an `@`, may be shorter. */
const MIN_HEX_LENGTH: usize = 7;
const MIN_IDENTITY_HASH_LENGTH: usize = 5;
const UUID_START_LENGTH: usize = 8;
const MAX_ADDRESS_GROUP: usize = 4;

/** Without a key such as `pid`, a short number is no pid: `process 5 items`, `main.c(12):`. */
const MIN_UNNAMED_PID_DIGITS: usize = 3;

/** A short unit's name is no key of a duration: `min=3` is a minimum, unlike `seconds=3`. */
const MAX_BARE_UNIT_LENGTH: usize = 3;

/** The span of the last match. */
export let matchStart: usize = 0;
export let matchEnd: usize = 0;
let matched = Mask.None;

/** The mask that starts at a word. `classes` are those of its bytes. A word with a digit has no `keyword`. */
export function matchBuiltIn(start: usize, end: usize, classes: u32, keyword: Keyword): Mask {
  matchStart = start;
  const isFound =
    (byteAt(start) == DRAWING_LEAD && accept(Mask.Progress, matchBar(start))) ||
    (!(classes & OTHER_LETTER) && tryUuidOrColonAddress(start, end)) ||
    (classes & DIGIT ? tryValue(start, end, classes) : keyword != Keyword.None && tryKeyword(start, end, keyword));
  return isFound ? matched : Mask.None;
}

/** Stores a matcher's result as the last match, and returns whether the matcher succeeded. */
function accept(mask: Mask, end: usize): bool {
  matched = mask;
  matchEnd = end;
  return end != NO_MATCH;
}

function tryUuidOrColonAddress(start: usize, end: usize): bool {
  if (byteAt(end) == DASH) return end - start == UUID_START_LENGTH && accept(Mask.Uuids, matchUuid(start));
  return byteAt(end) == COLON && end - start <= MAX_ADDRESS_GROUP && accept(Mask.Addresses, matchColonAddress(start));
}

function tryKeyword(start: usize, end: usize, keyword: Keyword): bool {
  if (keyword == Keyword.Month || keyword == Keyword.ForeignMonth || keyword == Keyword.Weekday)
    return accept(Mask.Times, matchNamedTime(keyword, start, end));
  const isTemporary = keyword == Keyword.TempFolder || (keyword == Keyword.VarTempFolder && isInVar(start));
  if (!isTemporary || !isSlash(start - 1)) return false;
  matchStart = end + 1;
  return accept(Mask.TempPaths, matchTempPath(end));
}

/** Whether the folder name at `start` comes right after `var` and its slash. */
function isInVar(start: usize): bool {
  return keyEnd == start - 1 && keyEnd - keyStart == 3 && isLetter(keyStart, 'v');
}

function tryValue(start: usize, end: usize, classes: u32): bool {
  if ((lastSeparator == DOLLAR || lastSeparator == DOT) && tryGenerated(start, end)) return true;
  if (isDigit(start)) {
    if (accept(Mask.Addresses, matchIpv4(start)) || accept(Mask.Times, matchNumericTime(start))) return true;
    if (accept(Mask.Hex, matchPointer(start))) return true;
    if (classes == DIGIT && tryNumber(start, end)) return true;
    if (accept(Mask.Durations, matchDuration(start, lastSeparator)) || accept(Mask.Rates, matchRate(start)))
      return true;
    if (accept(Mask.Progress, matchProgress(start, lastSeparator))) return true;
  } else if (isDigit(start + 1) && isLetter(start, GLOG_LETTERS) && accept(Mask.Times, matchGlogTime(start + 1))) {
    matchStart = start + 1;
    return true;
  }
  const minLength = lastSeparator == AT_SIGN ? MIN_IDENTITY_HASH_LENGTH : MIN_HEX_LENGTH;
  // Only the digits before any dot count, since `3.13.0b2` and `1.2345e-05` are no ids.
  return classes == (DIGIT | HEX_LETTER) && skipHex(start) - start >= minLength && accept(Mask.Hex, end);
}

function tryGenerated(start: usize, end: usize): bool {
  const number = findGeneratedNumber(start, end);
  if (number) matchStart = number;
  return accept(Mask.Generated, number ? end : matchGeneratedSuffix(start, end, keyMeaning));
}

/** Tries the masks that know a bare number by its context: its key, its brackets or the fields around it. */
function tryNumber(start: usize, end: usize): bool {
  if (isAfterKey && tryKeyedNumber(keywordOfKey(keyStart, keyEnd), start, end)) return true;
  if (skipDigits(start) < end) return lastSeparator == OPEN_BRACKET && accept(Mask.Times, matchUptime(start));
  if (isFirstWord && accept(Mask.Pids, matchLeadingPid(end))) return true;
  const isAfterTime = previousMask == Mask.Times && lastSeparator == 0;
  if (isAfterTime && (accept(Mask.Pids, matchLogcatIds(end)) || accept(Mask.Pids, matchGlogThread(end)))) return true;
  const isPidLike = lastSeparator == OPEN_BRACKET || end - start >= MIN_UNNAMED_PID_DIGITS;
  return isPidLike && accept(Mask.Pids, matchTaggedPid(lastSeparator, end));
}

function tryKeyedNumber(key: Keyword, start: usize, end: usize): bool {
  if (key == Keyword.PortKey) return accept(Mask.Addresses, end);
  if (key == Keyword.DurationKey || (key == Keyword.Unit && keyEnd - keyStart > MAX_BARE_UNIT_LENGTH)) {
    const withUnit = matchDuration(start, lastSeparator);
    return isAssigned && accept(Mask.Durations, withUnit ? withUnit : end);
  }
  const isPid =
    key == Keyword.PidKey ||
    (key == Keyword.Process && end - start >= MIN_UNNAMED_PID_DIGITS) ||
    (key == Keyword.Pool && (lastSeparator == DASH || lastSeparator == NUMBER_SIGN));
  return isPid && accept(Mask.Pids, end);
}
