// A place is a hash of a word's context, by which the same field is recognised in other lines. A value is a word with a
// digit or under a mask, and any other word is a literal. All values hash alike, so noise never changes a place.
// In `12:00:01 INFO sent batch 17 rows`, the places of `17` are, from the broadest to the narrowest:
//   columnPlace    the fifth blank-separated column
//   keyPlace       after `batch`
//   positionPlace  after `<value> INFO sent batch`
//   wordingPlace   the same, and before `rows`
// A fifth, wordPlace, is the word `17` itself in any context. The `pass` functions advance the context along a line.
import { Mask } from '../contract';
import {
  BAR,
  byteAt,
  classAt,
  DIGIT,
  isInWord,
  skipLetters,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOT,
  EQUALS,
  SEMICOLON,
  UNDERSCORE,
} from './bytes';
import { hashWord, Keyword } from './keywords';

/** The most columns that a header can have. Columns further right are part of the message. */
const HEADER_COLUMNS: u32 = 12;

const MIXER: u32 = 0x9e3779b1;

/** Inputs to `mix` that differ from every separator byte. The seeds also keep the kinds of place apart. */
const KEY_SEED: u32 = 0x100;
const POSITION_SEED: u32 = 0x200;
const COLUMN_SEED: u32 = 0x300;
const WORDING_SEED: u32 = 0x400;
const ANY_WORD: u32 = 0x500;

/** The most bytes between a word and the next, for the next to be part of its `wordingPlace`. */
const MAX_WORD_GAP: usize = 4;

/** A hash of the last literal, and of the separators and number of values since. */
export let keyPlace: u32 = 0;
/** A hash of the line so far, in which all values count alike. */
export let positionPlace: u32 = 0;
/** A hash of the blank-separated column's number, and of the separators and number of words in it so far. */
let columnShape: u32 = 0;
export let column: u32 = 0;

/** The span of the current key: the last literal, or several that underscores join. */
export let keyStart: usize = 0;
export let keyEnd: usize = 0;
/** The keyword that the key's last literal is. It is reset when a value follows. */
export let keyMeaning = Keyword.None;
/** Only separators have come since the key, and none that ends a field. */
export let isAfterKey = false;
/** An `=` or a `:` has come since the key. */
export let isAssigned = false;

/** A hash of the current word, for a value that is noise wherever it stands. */
export let wordPlace: u32 = 0;

/** The last separator, blanks aside, since the last word. */
export let lastSeparator = 0;
export let isFirstWord = false;
export let previousMask = Mask.None;
let isColumnOpen = false;

export function startLine(start: usize): void {
  keyPlace = KEY_SEED;
  positionPlace = POSITION_SEED;
  columnShape = COLUMN_SEED;
  column = lastSeparator = 0;
  keyStart = keyEnd = start;
  isAfterKey = isAssigned = isColumnOpen = false;
  isFirstWord = true;
  keyMeaning = Keyword.None;
  previousMask = Mask.None;
}

/** The place by column. It is 0 outside the header, and for an assigned value, which its key identifies better. */
export function columnPlace(): u32 {
  return column < HEADER_COLUMNS && !isAssigned ? columnShape : 0;
}

/** The place by position and by the next word, if that is a literal. So `5 modules` and `5 retries` stand apart. */
export function wordingPlace(wordEnd: usize): u32 {
  let next = wordEnd;
  while (next < wordEnd + MAX_WORD_GAP && byteAt(next) != 0 && !isInWord(next)) next++;
  const end = skipLetters(next);
  const isLiteral = end > next && classAt(end) != DIGIT;
  return mix(mix(positionPlace, WORDING_SEED), isLiteral ? <u32>(hashWord(next, end) >> 32) : ANY_WORD);
}

export function setWordPlace(hash: u32): void {
  wordPlace = hash;
}

export function passBlank(): void {
  if (!isColumnOpen) return;
  columnShape = mix(COLUMN_SEED, ++column);
  isColumnOpen = false;
}

export function passSeparator(byte: i32): void {
  keyPlace = mix(keyPlace, byte);
  positionPlace = mix(positionPlace, byte);
  columnShape = mix(columnShape, byte);
  isColumnOpen = true;
  lastSeparator = byte;
  if (byte == EQUALS || byte == COLON) isAssigned = isAfterKey;
  else if (endsField(byte)) isAfterKey = isAssigned = false;
}

export function passLiteral(start: usize, end: usize, meaning: Keyword): void {
  const continuesKey = isAfterKey && lastSeparator == UNDERSCORE && start == keyEnd + 1;
  keyPlace = mix(continuesKey ? keyPlace : KEY_SEED, wordPlace);
  positionPlace = mix(positionPlace, wordPlace);
  if (!continuesKey) keyStart = start;
  keyEnd = end;
  keyMeaning = meaning;
  passWord(Mask.None);
  isAfterKey = true;
}

export function passValue(mask: Mask): void {
  keyPlace = mix(keyPlace, ANY_WORD);
  positionPlace = mix(positionPlace, ANY_WORD);
  passWord(mask);
  isAfterKey = false;
  keyMeaning = Keyword.None;
}

function passWord(mask: Mask): void {
  columnShape = mix(columnShape, ANY_WORD);
  isColumnOpen = true;
  isAssigned = isFirstWord = false;
  lastSeparator = 0;
  previousMask = mask;
}

function endsField(byte: i32): bool {
  return byte == COMMA || byte == SEMICOLON || byte == BAR || byte == CLOSE_BRACKET || byte == DOT;
}

export function mix(place: u32, step: u32): u32 {
  return (rotl(place, 13) + step) * MIXER;
}
