// A line's template: a hash in which all values count alike, except those that can decide a severity. Lines with one
// template have one severity, so the host need not parse them all.
import { byteAt, isDigit, skipDigits, valueOf } from './bytes';
import { Keyword } from './keywords';
import { keyMeaning, mix, lastSeparator, positionPlace } from './place';
import { HTTP_STATUSES } from './vocabulary';

const LESS_THAN = 0x3c;
const STATUS_DIGITS: usize = 3;
const WORD_BYTES: usize = 8;

const isStatus = memory.data(1000);
for (let at = 0; at < HTTP_STATUSES.length; at += i32(STATUS_DIGITS) + 1)
  store<bool>(isStatus + 100 * digitOf(at) + 10 * digitOf(at + 1) + digitOf(at + 2), true);

/** A hash of what the template must tell apart and `positionPlace` does not. */
let detail: u32 = 0;

export function startTemplate(): void {
  detail = 0;
}

export function template(): u32 {
  return positionPlace + detail;
}

/** Adds what `hashWord` ignores: the case of the word's first and last letters, and the middle of a long word. */
export function addLiteralToTemplate(start: usize, end: usize): void {
  detail = mix(detail, byteAt(start) | (byteAt(end - 1) << 8));
  for (let at = start + WORD_BYTES; at + WORD_BYTES < end; at += 4) detail = mix(detail, load<u32>(at));
}

/** Adds an unmasked value if it can decide a severity: zero, an HTTP status, or a level as a number. */
export function addValueToTemplate(start: usize, end: usize): void {
  if (end - start > STATUS_DIGITS || skipDigits(start) != end) return;
  const number = valueOf(start, end - start);
  const isLevel = keyMeaning == Keyword.LevelKey || lastSeparator == LESS_THAN;
  if (number == 0 || isLevel || load<bool>(isStatus + number)) detail = mix(detail + positionPlace, number + 1);
}

/** Adds the level's letter, which glog joins to its time, as in `E0301`. Other times add nothing. */
export function addGlogLevelToTemplate(wordStart: usize): void {
  if (!isDigit(wordStart) && isDigit(wordStart + 1)) detail = mix(detail, byteAt(wordStart));
}

function digitOf(at: i32): usize {
  return HTTP_STATUSES.charCodeAt(at) - 0x30;
}
