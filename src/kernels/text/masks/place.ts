// Where in its line a word stands, told in three ways that a noisy value before it does not disturb.
// A value is a word with a digit or under a mask. Any other word is a literal.
import { Mask } from '../contract';
import {
  BAR,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOT,
  EQUALS,
  OPEN_BRACKET,
  OPEN_PAREN,
  SEMICOLON,
  UNDERSCORE,
} from './bytes';

/** Further right than this, a column is part of the message. */
const HEADER_COLUMNS: u32 = 12;

const MIXER: u32 = 0x9e3779b1;

/** Steps that no separator byte can be. The first three also keep the kinds of place apart. */
const KEY_SEED: u32 = 0x100;
const POSITION_SEED: u32 = 0x200;
const COLUMN_SEED: u32 = 0x300;
const ANY_WORD: u32 = 0x400;

/** The last literal, and the shape of what has come since. */
export let keyPlace: u32 = 0;
/** The whole message so far. */
export let positionPlace: u32 = 0;
/** The number of the blank-separated column, and the shape of its start. */
let columnShape: u32 = 0;
export let column: u32 = 0;

/** The last literal, or several that underscores join. */
export let keyStart: usize = 0;
export let keyEnd: usize = 0;
/** Only separators have come since the key, and none that ends a field. */
export let isAfterKey = false;
/** One of them was `=` or `:`. */
export let isAssigned = false;

/** The current word itself, for a value that is noise wherever it stands. */
export let wordPlace: u32 = 0;

/** The last separator, blanks aside, since the last word. */
export let opener = 0;
export let isFirstWord = false;
export let previousMask = Mask.None;
let isColumnOpen = false;

export function startLine(start: usize): void {
  keyPlace = KEY_SEED;
  positionPlace = POSITION_SEED;
  columnShape = COLUMN_SEED;
  column = opener = 0;
  keyStart = keyEnd = start;
  isAfterKey = isAssigned = isColumnOpen = false;
  isFirstWord = true;
  previousMask = Mask.None;
}

/** Zero outside the header, and for an assigned value, which its key tells better. */
export function columnPlace(): u32 {
  return column < HEADER_COLUMNS && !isAssigned ? columnShape : 0;
}

export function reachWord(hash: u32): void {
  wordPlace = hash;
}

export function passBlank(): void {
  // Padding, as in `[  412]`, starts no column.
  if (!isColumnOpen || opener == OPEN_BRACKET || opener == OPEN_PAREN) return;
  columnShape = mix(COLUMN_SEED, ++column);
  isColumnOpen = false;
}

export function passSeparator(byte: i32): void {
  keyPlace = mix(keyPlace, byte);
  positionPlace = mix(positionPlace, byte);
  columnShape = mix(columnShape, byte);
  isColumnOpen = true;
  opener = byte;
  if (byte == EQUALS || byte == COLON) isAssigned = isAfterKey;
  else if (endsField(byte)) isAfterKey = isAssigned = false;
}

export function passLiteral(start: usize, end: usize): void {
  const continuesKey = isAfterKey && opener == UNDERSCORE && start == keyEnd + 1;
  keyPlace = mix(continuesKey ? keyPlace : KEY_SEED, wordPlace);
  positionPlace = mix(positionPlace, wordPlace);
  if (!continuesKey) keyStart = start;
  keyEnd = end;
  passWord(Mask.None);
  isAfterKey = true;
}

export function passValue(mask: Mask): void {
  keyPlace = mix(keyPlace, ANY_WORD);
  positionPlace = mix(positionPlace, ANY_WORD);
  passWord(mask);
  isAfterKey = false;
}

function passWord(mask: Mask): void {
  columnShape = mix(columnShape, ANY_WORD);
  isColumnOpen = true;
  isAssigned = isFirstWord = false;
  opener = 0;
  previousMask = mask;
}

function endsField(byte: i32): bool {
  return byte == COMMA || byte == SEMICOLON || byte == BAR || byte == CLOSE_BRACKET || byte == DOT;
}

function mix(place: u32, step: u32): u32 {
  return (rotl(place, 13) + step) * MIXER;
}
