// What a hidden value is, going by its mask and the words around it.
import { Mask } from '../../kernels/text/contract';
import { isIdentityKey, looksRandom } from '../masks/values';
import { DIGEST_KEYS, DURATION_KEYS, HOST_KEYS, SETTING_WORDS } from '../vocabulary/keys';
import { LEVEL_NAMES } from '../vocabulary/levels';
import { quantityOf } from './quantities';
import type { Series } from './series';

/** A `timing` is measured anew in each run, and an `id` is made up anew. Neither is chosen, as a `setting` is. */
export type Meaning = 'setting' | 'timing' | 'amount' | 'digest' | 'name' | 'id';

/** So many words before a value tell what it is. */
const NEARBY_WORDS = 2;

const WORD = /\p{L}[\p{L}\d]*/gu;
const NAME = /\p{L}[\p{L}\d_.@/-]*\p{L}\d*/gu;
const CAMEL_HUMP = /(?<=[a-z])(?=[A-Z])/g;

/** A plural or a unit after a number shows that it counts something, unless the number is part of a header. */
const COUNTED_THING = /^ ?(?:[a-z]+[^sui\W]s|[kmgt]i?b|%)(?![\w=])/i;

export function meaningOf({ mask, key, before, after, samples }: Series): Meaning {
  const nearby = (before.replace(CAMEL_HUMP, ' ').toLowerCase().match(WORD) ?? ([] as string[])).slice(-NEARBY_WORDS);
  const follows = (list: readonly string[]): boolean => nearby.some((word) => list.includes(word));
  const value = samples[0].b;
  const lastWord = key || (nearby.at(-1) ?? '');

  if (mask === Mask.Durations) {
    const isMeasured = DURATION_KEYS.includes(nearby.at(-1) ?? '') || value.includes('.');
    return follows(SETTING_WORDS) && !isMeasured ? 'setting' : 'timing';
  }
  if (mask === Mask.Rates) return 'timing';
  if (mask === Mask.Addresses) return 'name';
  if (HOST_KEYS.includes(lastWord.toLowerCase())) return looksRandom(value) ? 'id' : 'name';
  if (isIdentityKey(lastWord) || value.startsWith('0x')) return 'id';
  if (follows(DIGEST_KEYS)) return 'digest';
  if (mask === Mask.Hex || samples.some(({ a, b }) => [a, b].some(isRandomText))) return 'id';
  if (Number.isNaN(quantityOf(value))) return /\d{3}/.test(value) ? 'id' : 'name';
  if (follows(SETTING_WORDS)) return 'setting';
  const isAmount =
    /\D/.test(value) || (nearby.length > 0 && COUNTED_THING.test(after)) || (key !== '' && !isConstant(samples));
  return isAmount ? 'amount' : 'id';
}

/** The value's key, or else the words beside it: `timeout`, `query took`. */
export function nameOf({ key, before, after }: Series): string {
  const namesIn = (text: string): string[] =>
    (text.match(NAME) ?? ([] as string[])).filter((name) => !LEVEL_NAMES.includes(name));
  const names = namesIn(before).slice(-NEARBY_WORDS);
  if (key && !DIGEST_KEYS.includes(key)) return key;
  return (names.length > 0 ? names : namesIn(after).slice(0, NEARBY_WORDS)).join(' ') || 'value';
}

function isRandomText(text: string): boolean {
  return looksRandom(text) && Number.isNaN(quantityOf(text));
}

function isConstant(samples: Series['samples']): boolean {
  return samples.every(({ a, b }) => a === samples[0].a && b === samples[0].b);
}
