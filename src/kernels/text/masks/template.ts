// A line's template: a hash in which all values count alike, but for those that can decide a severity. So the host need
// parse only one line of each template.
import { byteAt, isDigit, skipDigits, valueOf } from './bytes';
import { Keyword } from './keywords';
import { keyMeaning, mix, opener, positionPlace } from './place';
import { HTTP_STATUSES } from './vocabulary';

const LESS_THAN = 0x3c;
const STATUS_DIGITS: usize = 3;
const WORD_BYTES: usize = 8;

const isStatus = memory.data(1000);
for (let at = 0; at < HTTP_STATUSES.length; at += i32(STATUS_DIGITS) + 1)
  store<bool>(isStatus + 100 * digitOf(at) + 10 * digitOf(at + 1) + digitOf(at + 2), true);

/** What `positionPlace` leaves out. */
let detail: u32 = 0;

export function startTemplate(): void {
  detail = 0;
}

export function template(): u32 {
  return positionPlace + detail;
}

/** A word's own hash ignores case, and all but its first and last eight bytes. */
export function detailLiteral(start: usize, end: usize): void {
  detail = mix(detail, byteAt(start) | (byteAt(end - 1) << 8));
  for (let at = start + WORD_BYTES; at + WORD_BYTES < end; at += 4) detail = mix(detail, load<u32>(at));
}

/** For a value that no mask hides: zero, an HTTP status, or a level as a number. */
export function detailValue(start: usize, end: usize): void {
  if (end - start > STATUS_DIGITS || skipDigits(start) != end) return;
  const number = valueOf(start, end - start);
  const isLevel = keyMeaning == Keyword.LevelKey || opener == LESS_THAN;
  if (number == 0 || isLevel || load<bool>(isStatus + number)) detail = mix(detail + positionPlace, number + 1);
}

/** For a time, which in glog starts with the letter of the level. */
export function detailTime(wordStart: usize): void {
  if (!isDigit(wordStart) && isDigit(wordStart + 1)) detail = mix(detail, byteAt(wordStart));
}

function digitOf(at: i32): usize {
  return HTTP_STATUSES.charCodeAt(at) - 0x30;
}
