// Finds the time of a line, and tells how much it looks like part of a header.
import { matchAt } from './clocks';
import { MONTH, stampAt, type Stamp } from './stamps';

export interface FoundStamp {
  readonly stamp: Stamp;
  /** The words of text before it, and many more on an indented line. A header's time has few. */
  readonly depth: number;
}

/** No header is longer. */
const MAX_HEADER_LENGTH = 256;
const INDENTED_DEPTH = 1000;

/** Colours, and the NULs that a crash leaves. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;]*[A-Za-z]|\0+/g;

/** Not in the middle of a word, a number or an address. */
const STAMP_START = new RegExp(String.raw`(?<![a-z\d]|\d[.:])(?:\d|[IWEF]\d|${MONTH})`, 'gi');

/** JSON and logfmt name their time, wherever it stands. */
const RECORD = /^(?:\s*\[?\{|[\w.@]+=)/;
const TIME_KEY =
  /(?:^|[\s{,])"?[@_$]*(?:t|ts|(?:asc|date|event_?|log_?|realtime_)?time(?:stamp|millis)?|date)"?\s*[:=]\s*"?(?:[a-z]{3},? (?=\w))??(?=\d|[a-z]{3} +\d)/gi;

const LEVEL = 'trace|debug|info|notice|warn|warning|error|err|severe|fatal|critical|crit|alert|emerg|dbg|inf|wrn';
const WEEKDAY = '(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?';
const HEADER_WORD = new RegExp(`^(?:.|${LEVEL}|${WEEKDAY})$`, 'i');
const HAS_LEVEL = new RegExp(String.raw`^\W*(?:${LEVEL})\b`, 'i');

/** Bracketed fields, a container's name before a bar, and the client and user of an access log. */
const HEADER_FIELDS = /^\S+(?: \S+)? \S+ \S+ \[$|^\S+ +\| |\[[^\]]*\]/g;
const PROSE_BEFORE_BRACKET = /^[a-z]+(?::? [a-z]+)+:? \[$/i;
const WORDS = /[\p{L}\d][\p{L}\d_.-]*/gu;

export function findStamp(text: string): FoundStamp | undefined {
  const line = text.replace(INVISIBLE, '');
  const named = RECORD.test(line) ? namedStamp(line) : undefined;
  if (named) return { stamp: named, depth: /^\s/.test(line) ? INDENTED_DEPTH : 0 };

  const header = line.slice(0, MAX_HEADER_LENGTH);
  for (let start = matchAt(STAMP_START, header, 0); start; start = STAMP_START.exec(header)) {
    const stamp = stampAt(line, start.index);
    if (stamp) return { stamp, depth: start.index === 0 ? 0 : depthAfter(line.slice(0, start.index)) };
  }
  return undefined;
}

/** A field with a date alone may have its clock in another. */
function namedStamp(line: string): Stamp | undefined {
  let day: Stamp | undefined;
  for (let key = matchAt(TIME_KEY, line, 0); key; key = TIME_KEY.exec(line)) {
    const stamp = stampAt(line, TIME_KEY.lastIndex);
    if (stamp?.kind === 'day') day ??= stamp;
    else if (stamp?.kind === 'clock' && day) return { ...stamp, kind: 'dated', date: day.date };
    else if (stamp) return stamp;
  }
  return day;
}

function depthAfter(prefix: string): number {
  const text = PROSE_BEFORE_BRACKET.test(prefix) ? prefix : prefix.replace(HEADER_FIELDS, ' ');
  const words = text.match(WORDS)?.filter((word) => !/\d/.test(word) && !HEADER_WORD.test(word)) ?? [];
  // One space, or any before a level, is padding.
  const isIndented = /^(?:\t|\s\s)/.test(prefix) && !HAS_LEVEL.test(prefix);
  return words.length + (isIndented ? INDENTED_DEPTH : 0);
}
