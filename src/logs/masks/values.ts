// Tells noise from signal by the spelling of a key or a value, for fields whose statistics do not decide it.
import { ID_KEY, IDENTITY_KEYS, SHORT_SIGNAL_KEYS, SIGNAL_KEYS } from '../vocabulary/keys';
import { LEVEL_NAMES } from '../vocabulary/levels';
import { RESULT_WORDS } from '../vocabulary/statuses';
import { anyOf } from '../vocabulary/words';

const SIGNAL_KEY = new RegExp(`${anyOf(SIGNAL_KEYS)}$|^${anyOf(SHORT_SIGNAL_KEYS)}$`, 'i');

/** In camel case only an id counts, as in `requestId`: `stackTrace` and `dryRun` name no run. */
const ID_SPELLINGS = [ID_KEY, ID_KEY.toUpperCase(), ID_KEY.replace(/^./, (first) => first.toUpperCase())];
const IDENTITY_KEY = new RegExp(`(^|_|(?<=[a-z])(?=[A-Z]))${anyOf([...ID_SPELLINGS, ...IDENTITY_KEYS])}$`);

/** Any single letter may be some logger's level. */
const OUTCOME_WORD = new RegExp(`^([a-z]|${anyOf([...LEVEL_NAMES, ...RESULT_WORDS])})$`, 'i');

const ROUND_NUMBER = /^\d+00$/;

/** A change from a digit to another character or back, or from a small letter to a capital. Random ids have many. */
const CLASS_CHANGE = /\d(?=\D)|\D(?=\d)|[a-z](?=[A-Z])/g;
const MIN_RANDOM_CLASS_CHANGES = 3;

export const isSignalKey = (key: string): boolean => SIGNAL_KEY.test(key);
export const isIdentityKey = (key: string): boolean => IDENTITY_KEY.test(key);
export const isOutcomeWord = (value: string): boolean => OUTCOME_WORD.test(value);

/** Whether a person probably chose the value: it is a round number or a power of two. */
export function looksChosen(value: string): boolean {
  return ROUND_NUMBER.test(value) || Number.isInteger(Math.log2(Number(value)));
}

export function looksRandom(value: string): boolean {
  return !value.includes('.') && (value.match(CLASS_CHANGE)?.length ?? 0) >= MIN_RANDOM_CLASS_CHANGES;
}
