// The build runs this to write the words that the text kernel knows: see vocabulary.d.ts in the kernel's masks.
import { MAX_KEYWORD_LENGTH, MAX_KEYWORDS } from '../../kernels/text/contract';
import { FOREIGN_MONTH_NAMES, MONTH_NAMES, WEEKDAY_NAMES } from './dates';
import * as keys from './keys';
import { GLOG_LETTERS, LEVEL_LETTERS } from './levels';
import { HTTP_STATUSES } from './statuses';
import { DURATION_UNITS, RATE_UNITS, SIZE_UNITS } from './units';
import { CASELESS_ZONES, HALF_DAYS, ZONES } from './zones';

type Lists = Readonly<Record<string, readonly string[]>>;

const KEYWORDS: Lists = {
  MONTH_NAMES,
  FOREIGN_MONTH_NAMES,
  WEEKDAY_NAMES,
  CLOCK_SUFFIXES: [...CASELESS_ZONES, ...Object.keys(HALF_DAYS)],
  CAPITAL_ZONES: Object.keys(ZONES).filter((zone) => !CASELESS_ZONES.includes(zone)),
  DURATION_UNITS,
  SIZE_UNITS,
  RATE_UNITS,
  DURATION_KEYS: keys.DURATION_KEYS,
  PID_KEYS: keys.PID_KEYS,
  WEAK_PID_KEYS: keys.WEAK_PID_KEYS,
  POOL_KEYS: keys.POOL_KEYS,
  PORT_KEYS: keys.PORT_KEYS,
  VERSION_KEYS: keys.VERSION_KEYS,
  LEVEL_NUMBER_KEYS: keys.LEVEL_NUMBER_KEYS,
  GENERATED_CLASSES: keys.GENERATED_CLASSES,
  ID_KEY: [keys.ID_KEY],
  TEMP_FOLDERS: keys.TEMP_FOLDERS,
  VAR_TEMP_FOLDERS: keys.VAR_TEMP_FOLDERS,
};

/** AssemblyScript source. Throws if the kernel's table could not hold the keywords. */
export function kernelModule(keywords: Lists = KEYWORDS): string {
  checkKeywords(Object.values(keywords).flatMap((list) => [...new Set(list.flatMap(spellingsOf))]));
  const lists = { ...keywords, HTTP_STATUSES, LEVEL_LETTERS: [LEVEL_LETTERS], GLOG_LETTERS: [GLOG_LETTERS] };
  return Object.entries(lists)
    .map(([name, list]) => `export const ${name} = ${JSON.stringify(asBytes(list.flatMap(spellingsOf).join(' ')))};\n`)
    .join('');
}

/** The kernel folds case by one bit, which fails for half of the Cyrillic letters, so those get both spellings. */
function spellingsOf(word: string): string[] {
  const lower = word.toLowerCase();
  return /^[р-я]/.test(lower) ? [lower, lower[0].toUpperCase() + lower.slice(1)] : [lower];
}

function checkKeywords(keywords: readonly string[]): void {
  if (keywords.length > MAX_KEYWORDS) throw new Error(`The kernel has room for ${MAX_KEYWORDS} keywords`);
  for (const [index, word] of keywords.entries()) {
    if (asBytes(word).length > MAX_KEYWORD_LENGTH) throw new Error(`The keyword '${word}' is too long for the kernel`);
    if (keywords.indexOf(word) < index) throw new Error(`The keyword '${word}' has two meanings`);
  }
}

/** One character for each byte of UTF-8. */
function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}
