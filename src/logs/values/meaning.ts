// Guesses what a value means from its mask and the words around it. The meaning picks the test in difference.ts.
import { Mask } from '../../kernels/text/contract';
import { isIdentityKey, looksRandom } from '../masks/values';
import { DIGEST_KEYS, DURATION_KEYS, HOST_KEYS, SETTING_WORDS } from '../vocabulary/keys';
import { LEVEL_NAMES } from '../vocabulary/levels';
import { quantityOf } from './quantities';
import type { Series } from './series';

/**
 * `setting`: chosen by a person, such as a timeout. `timing`: a measured duration or rate. `amount`: a number with a
 * key, a unit or a fraction. `number`: a bare number, which may be an amount or an id. `digest`: a hash of content.
 * `name`: a host or other text that should stay the same. `id`: made up anew in each run.
 */
export type Meaning = 'setting' | 'timing' | 'amount' | 'number' | 'digest' | 'name' | 'id';

const MEASURING_WORDS = [...DURATION_KEYS, 'in'];

/** How many words before a value are searched for its meaning. */
const NEARBY_WORDS = 2;

const WORD = /\p{L}[\p{L}\d]*/gu;
const NAME = /\p{L}[\p{L}\d_.@/-]*\p{L}\d*/gu;
const CAMEL_HUMP = /(?<=[a-z])(?=[A-Z])/g;

/** A plural or a unit after a number shows that it counts something, unless the number is part of a header. */
const COUNTED_THING = /^ ?(?:[a-z]+[^sui\W]s|[kmgt]i?b|%)(?![\w=])/i;

/** A duration that is not round: it has a fraction, or is in milliseconds or less and does not end in 0. */
const FINE_DURATION = /\.|[1-9] ?[mµun]s/;
/** A word for ongoing work, as in `Receiving objects`. */
const ACTIVITY = /ing\b|progress/i;

/** A locally administered MAC address, which is made up at each boot. */
const LOCAL_MAC = /^[\da-f][26ae](?::[\da-f]{2}){5}$/i;

/** Text with exactly one fraction and no progress bar. */
const FRACTION = /^[^/=#>|]*?([\d.]+) ?\/ ?([\d.]+)[^/]*$/;
/** The least change of a tally's share. The step numbers of a parallel build, as in `[12/400]`, vary by less. */
const MIN_TALLY_CHANGE = 0.05;

export function meaningOf(series: Series): Meaning {
  const { mask, key, before, after, samples } = series;
  if (mask === Mask.Durations) return isChosenDuration(series) ? 'setting' : 'timing';
  if (mask === Mask.Progress) return isTally(series) ? 'name' : 'id';
  if (mask === Mask.Rates) return 'timing';
  if (mask === Mask.Addresses) return LOCAL_MAC.test(samples[0].b) ? 'id' : 'name';

  const nearby = wordsOf(before).slice(-NEARBY_WORDS);
  const follows = (list: readonly string[]): boolean => nearby.some((word) => list.includes(word));
  const value = samples[0].b;
  const lastWord = key || (nearby.at(-1) ?? '');
  if (HOST_KEYS.includes(lastWord.toLowerCase())) return looksRandom(value) ? 'id' : 'name';
  // A value after only a hyphen is the rest of the masked name before it.
  if (before === '-' || isIdentityKey(lastWord) || value.startsWith('0x')) return 'id';
  if (follows(DIGEST_KEYS)) return 'digest';
  if (mask === Mask.Hex || samples.some(({ a, b }) => [a, b].some(isRandomText))) return 'id';
  if (Number.isNaN(quantityOf(value))) return /\d{3}/.test(value) ? 'id' : 'name';
  if (follows(SETTING_WORDS)) return 'setting';
  const isAmount =
    /\D/.test(value) || (nearby.length > 0 && COUNTED_THING.test(after)) || (key !== '' && !isConstant(samples));
  if (isAmount) return 'amount';
  return nearby.length > 0 && !isConstant(samples) ? 'number' : 'id';
}

function wordsOf(text: string): string[] {
  return text.replace(CAMEL_HUMP, ' ').toLowerCase().match(WORD) ?? [];
}

/**
 * Whether a duration is a setting: round in both runs, near a word such as `timeout`, and not after one like `took`.
 */
function isChosenDuration({ before, after, samples }: Series): boolean {
  if (samples.some(({ a, b }) => FINE_DURATION.test(a) || FINE_DURATION.test(b))) return false;
  const clause = wordsOf(before.split(/[,;]/).at(-1) ?? '');
  const isReported = MEASURING_WORDS.includes(clause.at(-1) ?? '') || before.endsWith('(');
  const isNamed = [...clause, ...wordsOf(/^ \w+(?![\w=:])/.exec(after)?.[0] ?? '')].some((word) =>
    SETTING_WORDS.includes(word),
  );
  return isNamed && !isReported;
}

/** `Lines: 95% (400/420)` looks like progress, but is a result: it occurs once, and names no ongoing work. */
function isTally({ before, after, samples, lineCount }: Series): boolean {
  const isLabelled = /\p{L}/u.test(before) && !/\p{L}{3}/u.test(after);
  const [a, b] = [samples[0].a, samples[0].b].map((text) => FRACTION.exec(text));
  const change = Math.abs(Number(a?.[1]) / Number(a?.[2]) - Number(b?.[1]) / Number(b?.[2]));
  return lineCount === 1 && isLabelled && !ACTIVITY.test(before) && change >= MIN_TALLY_CHANGE;
}

/** The value's key, or else the words beside it: `timeout`, `query took`. */
export function nameOf(series: Series): string {
  const { mask, key, before, after } = series;
  const namesIn = (text: string): string[] =>
    (text.match(NAME) ?? ([] as string[])).filter((name) => !LEVEL_NAMES.includes(name));
  const names = namesIn(before).slice(-NEARBY_WORDS);
  if (key && !DIGEST_KEYS.includes(key)) return key;
  const setting =
    mask === Mask.Durations && [...namesIn(before), ...namesIn(after)].find((name) => SETTING_WORDS.includes(name));
  if (setting && !names.includes(setting) && isChosenDuration(series)) return setting;
  return (names.length > 0 ? names : namesIn(after).slice(0, NEARBY_WORDS)).join(' ') || 'value';
}

function isRandomText(text: string): boolean {
  return looksRandom(text) && Number.isNaN(quantityOf(text));
}

function isConstant(samples: Series['samples']): boolean {
  return samples.every(({ a, b }) => a === samples[0].a && b === samples[0].b);
}
