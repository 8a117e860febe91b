// Finds the timestamp of a line: the field with a time's key in JSON and logfmt, and otherwise the line's first time.
// Its depth lets timeline.ts tell the time in a header from one that a message quotes.
import { FOREIGN_MONTH_NAMES, MONTH_NAMES, WEEKDAY_NAMES } from '../vocabulary/dates';
import { TIME_KEYS, WEAK_TIME_KEYS } from '../vocabulary/keys';
import { GLOG_LETTERS, LEVEL_NAMES } from '../vocabulary/levels';
import { anyOf, matchAt } from '../vocabulary/words';
import { stampAt, type Stamp } from './stamps';

export interface FoundStamp {
  readonly stamp: Stamp;
  /** The number of words of prose before the time, plus INDENTED_DEPTH if the line is indented. Low in a header. */
  readonly depth: number;
}

const LEVEL = anyOf(LEVEL_NAMES);
const MONTH = anyOf([...MONTH_NAMES, ...FOREIGN_MONTH_NAMES]);
const WEEKDAY = anyOf(WEEKDAY_NAMES);

/** The characters at a line's start in which its time is looked for. */
const MAX_HEADER_LENGTH = 256;
export const INDENTED_DEPTH = 1000;

/** Colours, and the NULs that a crash leaves. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;]*[A-Za-z]|\0+/g;

/** Where a time may start: not in the middle of a word, a number or an address. */
const STAMP_START = new RegExp(String.raw`(?<![a-z\d]|\d[.:])(?:\d|[${GLOG_LETTERS}]\d|${MONTH})`, 'gi');

/** A whole number, punctuation and then a digit, as in `[1765432109876543210] 2026-03-01`. */
const ID_BEFORE_DATE = /\d+[^\w.]+\d/y;

/** JSON and logfmt name their time, wherever it stands. */
const RECORD = /^(?:\s*\[?\{|[\w.@]+=)/;
const TIME_KEY = new RegExp(
  String.raw`(?:^|[\s{,])"?[@_$]*${anyOf([...TIME_KEYS, ...WEAK_TIME_KEYS])}"?\s*[:=]\s*"?` +
    String.raw`(?:${WEEKDAY},? (?=\w))??(?=\d|${MONTH} +\d)`,
  'gi',
);

/** MongoDB's `$date` is not weak: it wraps the entry's own time. */
const WEAK_TIME_KEY = new RegExp(String.raw`(?<!\$)${anyOf(WEAK_TIME_KEYS)}\W`, 'i');

const HEADER_WORD = new RegExp(`^(?:.|${LEVEL}|${WEEKDAY})$`, 'i');
const HAS_LEVEL = new RegExp(String.raw`^\W*${LEVEL}\b`, 'i');

/** Bracketed fields, a container's name before a bar, and the client and user of an access log. */
const HEADER_FIELDS = /^\S+(?: \S+)? \S+ \S+ \[$|^\S+ +\| |\[[^\]]*\]/g;
const PROSE_BEFORE_BRACKET = /^[a-z]+(?::? [a-z]+)+:? \[$/i;
const WORDS = /[\p{L}\d][\p{L}\d_.-]*/gu;

export function findStamp(text: string): FoundStamp | undefined {
  const line = text.replace(INVISIBLE, '');
  const named = RECORD.test(line) ? namedStamp(line) : undefined;
  if (named) return /^\s/.test(line) ? { ...named, depth: INDENTED_DEPTH } : named;

  const header = line.slice(0, MAX_HEADER_LENGTH);
  let epoch: FoundStamp | undefined;
  for (let start = matchAt(STAMP_START, header, 0); start; start = STAMP_START.exec(header)) {
    const stamp = stampAt(line, start.index);
    if (!stamp) continue;
    const found = { stamp, depth: start.index === 0 ? 0 : depthAt(line, start.index) };
    // A number that looks like an epoch time is an id if a written date follows in the same header.
    if (epoch) return stamp.date && stamp.kind !== 'day' && found.depth === epoch.depth ? found : epoch;
    if (stamp.kind !== 'dated' || stamp.date || !matchAt(ID_BEFORE_DATE, line, start.index)) return found;
    epoch = found;
  }
  return epoch;
}

/** Joins a date and a clock that are in two fields. A weak key, such as `date`, counts only if no other has a time. */
function namedStamp(line: string): FoundStamp | undefined {
  let best: FoundStamp | undefined;
  for (let key = matchAt(TIME_KEY, line, 0); key; key = TIME_KEY.exec(line)) {
    const stamp = stampAt(line, TIME_KEY.lastIndex);
    if (!stamp) continue;
    if (stamp.kind === 'day' || WEAK_TIME_KEY.test(key[0])) best ??= { stamp, depth: 1 };
    else if (stamp.kind === 'clock' && best)
      return { stamp: { ...stamp, kind: 'dated', date: best.stamp.date }, depth: 0 };
    else return { stamp, depth: 0 };
  }
  return best;
}

function depthAt(line: string, start: number): number {
  const prefix = line.slice(0, start);
  const text = PROSE_BEFORE_BRACKET.test(prefix) ? prefix : prefix.replace(HEADER_FIELDS, ' ');
  const words = text.match(WORDS)?.filter((word) => !/\d/.test(word) && !HEADER_WORD.test(word)) ?? [];
  // Leading blanks are no indentation if they only pad a level, a process id or an hour.
  const isIndented = (prefix === ' ' ? /^ \d\d/.test(line) : /^(?:\t|\s\s)/.test(prefix)) && !HAS_LEVEL.test(prefix);
  return words.length + (isIndented ? INDENTED_DEPTH : 0);
}
