// Walks a line word by word and masks it. A mask that is switched off still recognises its spans and leaves them as
// they are, so switching one changes nothing for the others.
import { Mask } from '../contract';
import { CHUNK } from '../layout';
import { matchBuiltIn, matchEnd, matchStart } from './builtIn';
import {
  BACKSLASH,
  BAR,
  byteAt,
  classAt,
  DASH,
  DIGIT,
  DOT,
  ESCAPE,
  isBlank,
  isDigit,
  isInWord,
  isLetter,
  OPEN_BRACKET,
  skipDecimal,
} from './bytes';
import { isExempt } from './exempt';
import { matchAnsi } from './extras';
import { matchEscapedBytes } from './ids';
import { hashWord, Keyword, keywordOfHash } from './keywords';
import { endUnderRule, findRule, findTokenRule, maskOfRule } from './learned';
import { isActive } from './mask';
import { dropSpan, finishOutput, MARKER, replaceSpan, startOutput } from './output';
import {
  isAfterKey,
  isAssigned,
  keyMeaning,
  passBlank,
  passLiteral,
  passSeparator,
  passValue,
  setWordPlace,
  startLine,
} from './place';
import { DRAWING_LEAD, matchBar } from './progress';
import { record, recordCount, recordLiteral, startRecords } from './records';
import { addLiteralToTemplate, addGlogLevelToTemplate, addValueToTemplate, startTemplate } from './template';

/** A mask may take only the start of a word, and the rest is read again. Without a limit, that takes quadratic time. */
const MAX_DOTS_IN_WORD = 32;

let isRecording = false;

/** Writes the masked line to MASKED and returns its end there. */
export function maskLine(start: usize, end: usize): usize {
  // A NUL on either side stops every scan, so no byte outside the line can affect a match.
  const before = byteAt(start - 1);
  const after = byteAt(end);
  store<u8>(start - 1, 0);
  store<u8>(end, 0);
  startLine(start);
  startTemplate();
  startOutput(start);
  for (let at = start; at < end;) {
    if (isInWord(at)) {
      at = inline.always(takeWord(at, at));
    } else if (isBlank(at)) {
      passBlank();
      at++;
    } else {
      at = inline.always(takeSeparator(at));
    }
  }
  const outputEnd = finishOutput(end);
  store<u8>(start - 1, before);
  store<u8>(end, after);
  return outputEnd;
}

/** Describes the words of the line at CHUNK in RECORDS, and returns their number. */
export function inspectLine(length: usize): usize {
  isRecording = true;
  startRecords(CHUNK);
  maskLine(CHUNK, CHUNK + length);
  isRecording = false;
  return recordCount;
}

function takeSeparator(at: usize): usize {
  const byte = byteAt(at);
  const rule = isAssigned ? findTokenRule(at) : 0;
  if (rule) return takeValue(at, endUnderRule(rule, at), maskOfRule(rule), false);
  if (byte == MARKER) return takeUsersSpan(at);
  if (byte == DASH && isDigit(at + 1) && !isInWord(at - 1)) return takeWord(at, at + 1);
  if (byte == BACKSLASH) {
    const end = matchEscapedBytes(at);
    if (end) return takeValue(at, end, Mask.Hex, true);
  } else if ((byte == OPEN_BRACKET || byte == BAR) && (!isInWord(at + 1) || byteAt(at + 1) == DRAWING_LEAD)) {
    const end = matchBar(at);
    if (end) return takeValue(at, end, Mask.Progress, false);
  } else if (byte == ESCAPE) {
    const end = matchAnsi(at);
    if (end && isRecording) record(at, end, Mask.Ansi, false);
    if (end && isActive(Mask.Ansi)) dropSpan(at, end);
    if (end) return end;
  }
  inline.always(passSeparator(byte));
  return at + 1;
}

/** The host has put a marker for what one of the user's patterns matched. */
function takeUsersSpan(at: usize): usize {
  replaceSpan(at, at + 1, false);
  passValue(Mask.None);
  return at + 1;
}

/** A word is letters and digits, and the dots within a number. `sign` is at a number's minus, or else at `start`. */
function takeWord(sign: usize, start: usize): usize {
  let end = start;
  let classes: u32 = 0;
  let dots = 0;
  do {
    for (let next = classAt(end); next != 0; next = classAt(++end)) classes |= next;
  } while (byteAt(end) == DOT && isDigit(end + 1) && isDigit(end - 1) && dots++ < MAX_DOTS_IN_WORD && ++end);

  const hasDigit = (classes & DIGIT) != 0;
  const hash = inline.always(hashWord(start, end));
  setWordPlace(<u32>(hash >> 32));
  if (hasDigit && isAfterKey && keyMeaning == Keyword.VersionKey) return takeVersion(sign, end);
  const keyword = hasDigit ? Keyword.None : keywordOfHash(hash);
  const builtIn = inline.always(matchBuiltIn(start, end, classes, keyword));
  if (builtIn == Mask.Times) addGlogLevelToTemplate(start);
  if (builtIn != Mask.None) return takeValue(matchStart == start ? sign : matchStart, matchEnd, builtIn, true);

  if (dots > 1 || (dots == 1 && isLetter(start, 'v'))) return takeVersion(sign, end);
  const rule = findRule(start, end, hasDigit);
  if (rule) return takeValue(sign, endUnderRule(rule, end), maskOfRule(rule), hasDigit);
  if (hasDigit) return takeValue(sign, end, Mask.None, true);

  if (isRecording) recordLiteral(start, end);
  inline.always(addLiteralToTemplate(start, end));
  inline.always(passLiteral(start, end, keyword));
  return end;
}

/** A version is never noise, so it is not recorded for learning, and only the `numbers` mask hides it. */
function takeVersion(start: usize, end: usize): usize {
  if (isActive(Mask.Numbers)) maskNumbers(start, end);
  passValue(Mask.None);
  return end;
}

function takeValue(start: usize, end: usize, mask: Mask, hasDigit: bool): usize {
  if (isRecording) record(start, end, mask, hasDigit);
  if (isActive(mask) && !isExempt(mask)) replaceSpan(start, end, mask == Mask.Durations && !isAssigned);
  else if (isActive(Mask.Numbers)) maskNumbers(start, end);
  else addValueToTemplate(start, end);
  passValue(mask);
  return end;
}

function maskNumbers(start: usize, end: usize): void {
  for (let at = start; at < end; at++) {
    if (!isDigit(at)) continue;
    const numberEnd = min(skipDecimal(at), end);
    if (isRecording) record(at, numberEnd, Mask.Numbers, true);
    replaceSpan(at, numberEnd, false);
    at = numberEnd;
  }
}
