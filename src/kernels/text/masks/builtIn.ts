// Which built-in mask, if any, starts at a word.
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
} from './bytes';
import { matchGlogTime, matchNamedTime, matchNumericTime, matchUptime } from './dates';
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
import { isAfterKey, isAssigned, isFirstWord, keyEnd, keyMeaning, keyStart, opener, previousMask } from './place';
import { DRAWING_LEAD, matchBar, matchProgress, matchRate } from './progress';
import { GLOG_LETTERS } from './vocabulary';

/** A hex id is at least as long as git's short hash. Java's identity hashes, after an `@`, may be shorter. */
const MIN_HEX_LENGTH: usize = 7;
const MIN_IDENTITY_HASH_LENGTH: usize = 5;
const UUID_START_LENGTH: usize = 8;
const MAX_ADDRESS_GROUP: usize = 4;

/** Without a key such as `pid`, a short number is no pid: `process 5 items`, `main.c(12):`. */
const MIN_UNNAMED_PID_DIGITS: usize = 3;

/** A unit up to this long is no key of a duration: `min=3` is a minimum, unlike `seconds=3`. */
const MAX_BARE_UNIT_LENGTH: usize = 3;

/** The span of the last match. */
export let matchStart: usize = 0;
export let matchEnd: usize = 0;
let matched = Mask.None;

/** The mask that starts at a word. `classes` are those of its bytes. A word with a digit has no `keyword`. */
export function matchBuiltIn(start: usize, end: usize, classes: u32, keyword: Keyword): Mask {
  matchStart = start;
  const isFound =
    (byteAt(start) == DRAWING_LEAD && tries(Mask.Progress, matchBar(start))) ||
    (!(classes & OTHER_LETTER) && triesGroupedHex(start, end)) ||
    (classes & DIGIT ? triesValue(start, end, classes) : keyword != Keyword.None && triesKeyword(start, end, keyword));
  return isFound ? matched : Mask.None;
}

function tries(mask: Mask, end: usize): bool {
  matched = mask;
  matchEnd = end;
  return end != NO_MATCH;
}

function triesGroupedHex(start: usize, end: usize): bool {
  if (byteAt(end) == DASH) return end - start == UUID_START_LENGTH && tries(Mask.Uuids, matchUuid(start));
  return byteAt(end) == COLON && end - start <= MAX_ADDRESS_GROUP && tries(Mask.Addresses, matchColonAddress(start));
}

function triesKeyword(start: usize, end: usize, keyword: Keyword): bool {
  if (keyword == Keyword.Month || keyword == Keyword.ForeignMonth || keyword == Keyword.Weekday)
    return tries(Mask.Times, matchNamedTime(keyword, start, end));
  const isTemporary = keyword == Keyword.TempFolder || (keyword == Keyword.VarTempFolder && isInVar(start));
  if (!isTemporary || !isSlash(start - 1)) return false;
  matchStart = end + 1;
  return tries(Mask.TempPaths, matchTempPath(end));
}

/** Whether the folder name at `start` comes right after `var` and its slash. */
function isInVar(start: usize): bool {
  return keyEnd == start - 1 && keyEnd - keyStart == 3 && isLetter(keyStart, 'v');
}

function triesValue(start: usize, end: usize, classes: u32): bool {
  if ((opener == DOLLAR || opener == DOT) && triesGenerated(start, end)) return true;
  if (isDigit(start)) {
    if (tries(Mask.Addresses, matchIpv4(start)) || tries(Mask.Times, matchNumericTime(start))) return true;
    if (tries(Mask.Hex, matchPointer(start))) return true;
    if (classes == DIGIT && triesNumber(start, end)) return true;
    if (tries(Mask.Durations, matchDuration(start, opener)) || tries(Mask.Rates, matchRate(start))) return true;
    if (tries(Mask.Progress, matchProgress(start, opener))) return true;
  } else if (isDigit(start + 1) && isLetter(start, GLOG_LETTERS) && tries(Mask.Times, matchGlogTime(start + 1))) {
    matchStart = start + 1;
    return true;
  }
  const minLength = opener == AT_SIGN ? MIN_IDENTITY_HASH_LENGTH : MIN_HEX_LENGTH;
  return classes == (DIGIT | HEX_LETTER) && end - start >= minLength && tries(Mask.Hex, end);
}

function triesGenerated(start: usize, end: usize): bool {
  const number = findGeneratedNumber(start, end);
  if (number) matchStart = number;
  return tries(Mask.Generated, number ? end : matchGeneratedSuffix(start, end, keyMeaning));
}

/** Tries the masks for a bare number, which only its neighbours can explain. */
function triesNumber(start: usize, end: usize): bool {
  if (isAfterKey && triesKeyedNumber(keywordOfKey(keyStart, keyEnd), start, end)) return true;
  if (skipDigits(start) < end) return opener == OPEN_BRACKET && tries(Mask.Times, matchUptime(start));
  if (isFirstWord && tries(Mask.Pids, matchLeadingPid(end))) return true;
  const isAfterTime = previousMask == Mask.Times && opener == 0;
  if (isAfterTime && (tries(Mask.Pids, matchLogcatIds(end)) || tries(Mask.Pids, matchGlogThread(end)))) return true;
  const isPidLike = opener == OPEN_BRACKET || end - start >= MIN_UNNAMED_PID_DIGITS;
  return isPidLike && tries(Mask.Pids, matchTaggedPid(opener, end));
}

function triesKeyedNumber(key: Keyword, start: usize, end: usize): bool {
  if (key == Keyword.PortKey) return tries(Mask.Addresses, end);
  if (key == Keyword.DurationKey || (key == Keyword.Unit && keyEnd - keyStart > MAX_BARE_UNIT_LENGTH)) {
    const withUnit = matchDuration(start, opener);
    return isAssigned && tries(Mask.Durations, withUnit ? withUnit : end);
  }
  const isPid =
    key == Keyword.PidKey ||
    (key == Keyword.Process && end - start >= MIN_UNNAMED_PID_DIGITS) ||
    (key == Keyword.Pool && (opener == DASH || opener == NUMBER_SIGN));
  return isPid && tries(Mask.Pids, end);
}
