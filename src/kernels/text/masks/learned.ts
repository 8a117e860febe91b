// The rules of the learned masks: a hash table of the places (see place.ts) at which the host has found noise.
import { ANY_LENGTH, Mask } from '../contract';
import { byteAt, DASH, EQUALS, isInWord, PLUS, SLASH, UNDERSCORE } from './bytes';
import { columnPlace, keyPlace, positionPlace, wordingPlace, wordPlace } from './place';

/** The table of rules has four slots for each of MAX_RULES, so that probes are short. */
const SLOT_BITS = 12;
const SLOT_BYTES = 8;

/** Offsets in a slot, after its place. */
const MASK = 4;
const LETTERS = 5;
const IS_TOKEN = 6;

const table = memory.data(SLOT_BYTES << SLOT_BITS, SLOT_BYTES);

let hasRules = false;
let hasLetterRules = false;

/**
 * Adds a rule that masks the words with a digit at `place`. It also masks a word without one if that has `letters`
 * bytes, which may be ANY_LENGTH. With `isToken`, the masked span also takes in base64's `+/=-_`.
 */
export function learnPlace(place: u32, mask: Mask, letters: i32, isToken: bool): void {
  const slot = slotOf(place);
  store<u32>(slot, place);
  store<u8>(slot, mask, MASK);
  store<u8>(slot, letters, LETTERS);
  store<bool>(slot, isToken, IS_TOKEN);
  hasRules = true;
  hasLetterRules = hasLetterRules || letters > 0;
}

export function forgetPlaces(): void {
  memory.fill(table, 0, SLOT_BYTES << SLOT_BITS);
  hasRules = hasLetterRules = false;
}

/** The rule that covers the word at the current place, or 0. */
export function findRule(start: usize, end: usize, hasDigit: bool): usize {
  if (!(hasDigit ? hasRules : hasLetterRules)) return 0;
  const length = end - start;
  let rule = ruleAt(columnPlace(), length, hasDigit);
  if (!rule) rule = ruleAt(keyPlace, length, hasDigit);
  if (!rule) rule = ruleAt(positionPlace, length, hasDigit);
  if (!rule) rule = ruleAt(wordingPlace(end), length, hasDigit);
  return rule ? rule : ruleAt(wordPlace, length, hasDigit);
}

/** The rule for a base64 token that starts at `at` with punctuation, such as `+` or `/`, or 0. */
export function findTokenRule(at: usize): usize {
  const rule = hasLetterRules && isInToken(at) ? findRule(at, at, true) : 0;
  return rule && load<bool>(rule, IS_TOKEN) ? rule : 0;
}

export function maskOfRule(rule: usize): Mask {
  return load<u8>(rule, MASK);
}

export function endUnderRule(rule: usize, wordEnd: usize): usize {
  if (load<bool>(rule, IS_TOKEN)) while (isInToken(wordEnd)) wordEnd++;
  return wordEnd;
}

function ruleAt(place: u32, length: usize, hasDigit: bool): usize {
  const slot = slotOf(place);
  if (load<u32>(slot) == 0) return 0;
  const letters = <usize>load<u8>(slot, LETTERS);
  return hasDigit || letters == length || letters == ANY_LENGTH ? slot : 0;
}

function slotOf(place: u32): usize {
  let index = place >> (32 - SLOT_BITS);
  let found = load<u32>(table + index * SLOT_BYTES);
  while (found != 0 && found != place) {
    index = (index + 1) & ((1 << SLOT_BITS) - 1);
    found = load<u32>(table + index * SLOT_BYTES);
  }
  return table + index * SLOT_BYTES;
}

function isInToken(at: usize): bool {
  const byte = byteAt(at);
  return isInWord(at) || byte == DASH || byte == UNDERSCORE || byte == PLUS || byte == SLASH || byte == EQUALS;
}
