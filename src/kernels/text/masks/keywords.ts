// A hash table of the words that identify a value next to them, such as months, units and keys. Case is ignored.
import { MAX_KEYWORD_LENGTH } from '../contract';
import { byteAt, isUpperCase, SPACE, UNDERSCORE } from './bytes';
import * as vocabulary from './vocabulary';

export enum Keyword {
  None,
  Month,
  /** A month in another language. Many are English words too, so it counts only before a clock. */
  ForeignMonth,
  Weekday,
  /** Follows a clock, in any case: UTC, AM or PM. */
  ClockSuffix,
  /** A time zone, if it is in capitals. */
  CapitalZone,
  /** Follows the number of a duration. */
  Unit,
  SizeUnit,
  RateUnit,
  DurationKey,
  PidKey,
  /** A key such as `process`. It is a word of prose too, so only a long number after it is a pid. */
  Process,
  /** Starts a thread's name, as in `pool-3`. */
  Pool,
  PortKey,
  VersionKey,
  /** Its value may be a level as a number. */
  LevelKey,
  /** Starts the name of a class that a runtime numbers as it makes it. */
  GeneratedClass,
  Id,
  TempFolder,
  /** Temporary only within /var, as on macOS. */
  VarTempFolder,
}

/** The table has eight slots for each of MAX_KEYWORDS, so that most lookups end at their first slot. */
const SLOT_BITS = 12;
const SLOT_BYTES = 16;
const FOLD_CASE: u64 = 0x2020202020202020;
const MIXER: u64 = 0x9e3779b97f4a7c15;

/** Open addressing: a word's hash, then its keyword. */
const table = memory.data(SLOT_BYTES << SLOT_BITS, SLOT_BYTES);
const spelling = memory.data(MAX_KEYWORD_LENGTH + 8);

define(Keyword.Month, vocabulary.MONTH_NAMES);
define(Keyword.ForeignMonth, vocabulary.FOREIGN_MONTH_NAMES);
define(Keyword.Weekday, vocabulary.WEEKDAY_NAMES);
define(Keyword.ClockSuffix, vocabulary.CLOCK_SUFFIXES);
define(Keyword.CapitalZone, vocabulary.CAPITAL_ZONES);
define(Keyword.Unit, vocabulary.DURATION_UNITS);
define(Keyword.SizeUnit, vocabulary.SIZE_UNITS);
define(Keyword.RateUnit, vocabulary.RATE_UNITS);
define(Keyword.DurationKey, vocabulary.DURATION_KEYS);
define(Keyword.PidKey, vocabulary.PID_KEYS);
define(Keyword.Process, vocabulary.WEAK_PID_KEYS);
define(Keyword.Pool, vocabulary.POOL_KEYS);
define(Keyword.PortKey, vocabulary.PORT_KEYS);
define(Keyword.VersionKey, vocabulary.VERSION_KEYS);
define(Keyword.LevelKey, vocabulary.LEVEL_NUMBER_KEYS);
define(Keyword.GeneratedClass, vocabulary.GENERATED_CLASSES);
define(Keyword.Id, vocabulary.ID_KEY);
define(Keyword.TempFolder, vocabulary.TEMP_FOLDERS);
define(Keyword.VarTempFolder, vocabulary.VAR_TEMP_FOLDERS);

/** Hashes a word's length and its first and last eight bytes, ignoring case. */
export function hashWord(start: usize, end: usize): u64 {
  const length = <u64>(end - start);
  const head = load<u64>(start) | FOLD_CASE;
  if (length <= 8) return ((head << (64 - 8 * length)) >> (64 - 8 * length)) * MIXER;
  return (rotl(head * MIXER, 29) + (load<u64>(end - 8) | FOLD_CASE) + length) * MIXER;
}

export function keywordOfHash(hash: u64): Keyword {
  return load<Keyword>(slotOf(hash), 8);
}

export function keywordAt(start: usize, end: usize): Keyword {
  return start == end || end - start > <usize>MAX_KEYWORD_LENGTH ? Keyword.None : keywordOfHash(hashWord(start, end));
}

/** What a key names, going by its last part: `tid`, `thread_id`, `threadId`, `responseTime`, `took_ms`. */
export function keywordOfKey(start: usize, end: usize): Keyword {
  const last = startOfPart(start, end);
  const keyword = keywordAt(last, end);
  if (keyword != Keyword.Id || last == start) return keyword;
  const ownerEnd = isUnderscore(last - 1) ? last - 1 : last;
  const owner = keywordAt(startOfPart(start, ownerEnd), ownerEnd);
  return owner == Keyword.PidKey || owner == Keyword.Process ? Keyword.PidKey : Keyword.None;
}

function isUnderscore(at: usize): bool {
  return byteAt(at) == UNDERSCORE;
}

function startOfPart(start: usize, end: usize): usize {
  let at = end - 1;
  while (at > start && !isUnderscore(at - 1) && !(isUpperCase(at) && !isUpperCase(at - 1))) at--;
  return at;
}

function slotOf(hash: u64): usize {
  let index = <usize>(hash >> (64 - SLOT_BITS));
  let found = load<u64>(table + index * SLOT_BYTES);
  while (found != 0 && found != hash) {
    index = (index + 1) & ((1 << SLOT_BITS) - 1);
    found = load<u64>(table + index * SLOT_BYTES);
  }
  return table + index * SLOT_BYTES;
}

/** `words` holds bytes, not characters, with spaces between words. */
function define(keyword: Keyword, words: string): void {
  let length: usize = 0;
  for (let index = 0; index <= words.length; index++) {
    if (index < words.length && words.charCodeAt(index) != SPACE) {
      store<u8>(spelling + length++, words.charCodeAt(index));
      continue;
    }
    const hash = hashWord(spelling, spelling + length);
    const slot = slotOf(hash);
    store<u64>(slot, hash);
    store<Keyword>(slot, keyword, 8);
    length = 0;
  }
}
