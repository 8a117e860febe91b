// Puts the fields of a JSON or logfmt line in the order of their keys. The sort is stable.
import { SORTED } from './layout';
import {
  BACKSLASH,
  byteAt,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DASH,
  DOT,
  EQUALS,
  isBlank,
  isInWord,
  OPEN_BRACKET,
  SPACE,
  UNDERSCORE,
} from './masks/bytes';
import { MARKER } from './masks/output';

const QUOTE = 0x22;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Limits on the fields of all open objects together, and on their nesting. Text beyond a limit is copied unsorted. */
const MAX_FIELDS: usize = 256;
const MAX_DEPTH = 8;

/** A stack of fields. Each has its start, and then its end. */
const FIELD_BYTES: usize = 8;
const END = 4;
const fields = memory.data(i32((MAX_FIELDS + 1) * FIELD_BYTES));
let fieldCount: usize = 0;

let output: usize = 0;

/** Writes the line to SORTED and returns its end there. */
export function sortFields(start: usize, end: usize): usize {
  output = SORTED;
  if (start < end && byteAt(end - 1) == CLOSE_BRACE) copySortingObjects(start, end, 0);
  else copyPairs(start, end);
  return output;
}

function copySortingObjects(start: usize, end: usize, depth: i32): void {
  for (let at = start; at < end;) {
    const next = skipItem(at, end);
    if (depth < MAX_DEPTH && isObject(at, next)) copyObject(at + 1, next - 1, depth + 1);
    else copy(at, next);
    at = next;
  }
}

/** Other things in braces, such as a list, keep their order. */
function isObject(start: usize, end: usize): bool {
  if (byteAt(start) != OPEN_BRACE || byteAt(end - 1) != CLOSE_BRACE) return false;
  const key = start + 1 + usize(isBlank(start + 1));
  return byteAt(key) == QUOTE && byteAt(skipItem(key, end)) == COLON;
}

/** `start` and `end` enclose the text between the object's braces. */
function copyObject(start: usize, end: usize, depth: i32): void {
  const first = fieldCount;
  let fieldStart = start;
  for (let at = start; at < end && fieldCount + 1 < MAX_FIELDS; at = skipItem(at, end)) {
    if (byteAt(at) != COMMA) continue;
    insertField(first, fieldStart, at);
    fieldStart = at + 1;
  }
  store<u8>(output++, OPEN_BRACE);
  if (fieldCount == MAX_FIELDS) copy(start, end);
  else insertField(first, fieldStart, end);
  for (let index = first, last = fieldCount; index < last; index++) {
    if (index > first) store<u8>(output++, COMMA);
    copySortingObjects(load<u32>(fieldAt(index)), load<u32>(fieldAt(index), END), depth);
  }
  store<u8>(output++, CLOSE_BRACE);
  fieldCount = first;
}

/** Sorts logfmt's `key=value` pairs. A pair reaches to the next key, and the text before the first key stays first. */
function copyPairs(start: usize, end: usize): void {
  let fieldStart: usize = 0;
  for (let at = start; at < end && fieldCount + 1 < MAX_FIELDS; at = skipItem(at, end)) {
    if (!(at == start || isBlank(at - 1) || byteAt(at - 1) == MARKER) || !startsPair(at, end)) continue;
    if (fieldStart) insertField(0, fieldStart, at);
    else copy(start, at);
    fieldStart = at;
  }
  if (fieldStart) insertField(0, fieldStart, end);
  else copy(start, end);
  for (let index: usize = 0; index < fieldCount; index++) {
    if (index > 0) store<u8>(output++, SPACE);
    copy(load<u32>(fieldAt(index)), load<u32>(fieldAt(index), END));
  }
  fieldCount = 0;
}

function startsPair(start: usize, end: usize): bool {
  let at = start;
  while (at < end && (isInWord(at) || byteAt(at) == UNDERSCORE || byteAt(at) == DOT || byteAt(at) == DASH)) at++;
  return at > start && at < end && byteAt(at) == EQUALS;
}

/** Skips a quoted text, a bracket with all that it holds, or else one byte. */
function skipItem(start: usize, end: usize): usize {
  let at = start;
  let depth = 0;
  do {
    const byte = byteAt(at++);
    if (byte == QUOTE) {
      while (at < end && byteAt(at) != QUOTE) at += byteAt(at) == BACKSLASH ? 2 : 1;
      at++;
    } else if (byte == OPEN_BRACE || byte == OPEN_BRACKET) depth++;
    else if (byte == CLOSE_BRACE || byte == CLOSE_BRACKET) depth--;
  } while (depth > 0 && at < end);
  return min(at, end);
}

/** Adds a field, without the blanks around it, to the sorted ones from index `first` on. */
function insertField(first: usize, start: usize, end: usize): void {
  while (start < end && isBlank(start)) start++;
  while (start < end && isBlank(end - 1)) end--;
  let index = fieldCount++;
  for (; index > first && hasEarlierKey(start, end, fieldAt(index - 1)); index--)
    store<u64>(fieldAt(index), load<u64>(fieldAt(index - 1)));
  store<u32>(fieldAt(index), u32(start));
  store<u32>(fieldAt(index), u32(end), END);
}

function hasEarlierKey(start: usize, end: usize, other: usize): bool {
  const otherEnd = <usize>load<u32>(other, END);
  let at = <usize>load<u32>(other);
  for (; start < end && at < otherEnd; start++, at++) {
    if (byteAt(start) != byteAt(at)) return byteAt(start) < byteAt(at);
    if (byteAt(at) == COLON || byteAt(at) == EQUALS) break;
  }
  return false;
}

function fieldAt(index: usize): usize {
  return fields + index * FIELD_BYTES;
}

function copy(start: usize, end: usize): void {
  memory.copy(output, start, end - start);
  output += end - start;
}
