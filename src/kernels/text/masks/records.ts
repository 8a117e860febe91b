// The words of one line, written out for the host to learn from and to show. See the host's `Word` for the fields.
import { Mask } from '../contract';
import { MAX_RECORDS, RECORD_SIZE, RECORDS } from '../layout';
import {
  column,
  columnPlace,
  isAfterKey,
  isAssigned,
  keyEnd,
  keyPlace,
  keyStart,
  positionPlace,
  wordingPlace,
  wordPlace,
} from './place';

/** The number of leading columns in which a word without a digit, such as a host's name, may be learned as noise. */
const LITERAL_COLUMNS: u32 = 4;

export let recordCount: usize = 0;
let lineStart: usize = 0;

export function startRecords(start: usize): void {
  lineStart = start;
  recordCount = 0;
}

/** Most literals are plainly part of the message, and recording them all would slow learning down. */
export function recordLiteral(start: usize, end: usize): void {
  if (isAssigned || column < LITERAL_COLUMNS) record(start, end, Mask.None, false);
}

export function record(start: usize, end: usize, mask: Mask, hasDigit: bool): void {
  if (recordCount == MAX_RECORDS) return;
  const at = RECORDS + recordCount++ * RECORD_SIZE;
  store<u32>(at, start - lineStart, 0);
  store<u32>(at, end - lineStart, 4);
  store<i32>(at, mask, 8);
  store<u32>(at, u32(hasDigit), 12);
  store<u32>(at, u32(isAfterKey), 16);
  store<u32>(at, u32(isAssigned), 20);
  store<u32>(at, keyStart - lineStart, 24);
  store<u32>(at, keyEnd - lineStart, 28);
  store<u32>(at, column, 32);
  store<u32>(at, columnPlace(), 36);
  store<u32>(at, keyPlace, 40);
  store<u32>(at, positionPlace, 44);
  store<u32>(at, wordingPlace(end), 48);
  store<u32>(at, wordPlace, 52);
}
