// Recognises a log by its headers. A file is a log if more than MIN_ENTRY_SHARE of its sampled lines are entries, and
// those entries do not form a table. A line is an entry if it has a time or a level in its header or as a field, or
// if it has a form that only programs print: a system call, a pid tag, a build step, a passed test, a colour or a
// closing duration. The other patterns rule out source code, data and prose, which have times and levels too.
import { Mask } from '../../kernels/text/contract';
import { LEVEL_KEYS, TIME_KEYS, WEAK_TIME_KEYS } from '../vocabulary/keys';
import { LEVEL_NAMES, UNAMBIGUOUS_LEVEL_NAMES } from '../vocabulary/levels';
import { PASSED_TEST } from '../vocabulary/marks';
import { anyOf } from '../vocabulary/words';
import { readLines, type ReadLine, type SampleLine } from './sample';
import { isListing, isTable } from './tables';
import type { Word, WordReader } from './words';

/** Enough lines to recognise a log, and few enough to cost next to nothing for other files. */
const LINES_TO_JUDGE = 400;

/** Low, since stack traces and other continuation lines may outnumber the entries. */
const MIN_ENTRY_SHARE = 0.2;

/** A logger puts its time in one of a line's first columns. */
const HEADER_COLUMNS = 6;

/** A time further into a line is no header's, even if few blanks precede it. */
const MAX_HEADER_LENGTH = 1024;

const LEVEL = anyOf(LEVEL_NAMES);
const UNAMBIGUOUS_LEVEL = anyOf(UNAMBIGUOUS_LEVEL_NAMES);

/** A level near the start of a line, with no quote before it and no operator after it, as source code would have. */
const HEADER_LEVEL = new RegExp(String.raw`^(\d.{0,40}?|[^"'=]{0,40}?)(?<![\w."'])${LEVEL}([\]:|\t]| +[\w[|<-])`);
const LEADING_LEVEL = new RegExp(String.raw`^\[?${UNAMBIGUOUS_LEVEL.toLowerCase()}[\]:] `);
/** A program's name and then a level, as npm writes. */
const NAME_AND_LEVEL = new RegExp(`^[a-z]+ ${LEVEL.toLowerCase()} `);
const LEVEL_FIELD = new RegExp(String.raw`\b${anyOf(LEVEL_KEYS)}"?(=\w|": ?["\d])`, 'i');

/** A time's key is looked for in the text, since the kernel takes one with a digit (`time_iso8601`) for a value. */
const ENDS_IN_TIME_KEY = new RegExp(
  String.raw`(?<![a-z\d]_?)${anyOf([...TIME_KEYS, ...WEAK_TIME_KEYS])}["'\\ ]*[:=][^\w,;|.\]]*$`,
  'i',
);

/** The characters before a value in which its key is looked for. */
const KEY_LOOKBEHIND = 40;

/** A system call as strace prints it: `openat(…) = 3`. */
const SYSTEM_CALL = /^(\d+ +|\[pid +\d+\] )?\w+\(.*\) += (-?\d|0x|\?)/;

/** A bare pid that starts line after line, as from valgrind or the dynamic linker, or the number of a build's step. */
const PROCESS_TAG = /^(?:(==| *\[?)\d{3,}(==|[\]:])|#\d+)\s/;

/** A step of a Docker build: `Step 2/6 : RUN make`. */
const NUMBERED_STEP = /^step \d+\/\d+ ?:/i;

/** A measured duration follows "in" or "took", is in brackets, or is no round number. `timeout: 30s` is a setting. */
const SETTING_KEY = /^[\s-]*[\w.-]+ ?[:=] ?$/;
const BEFORE_TIMING = /\b(?:in|took) $/;
const PRECISE_DURATION = /\.\d|\d[1-9] ?[^\d ]+s/;

/** What ends a statement or an item in source code and indented data. */
export const CODE_ENDING = /[;{,]\s*$/;

/** What stands before a time that is a value in code or data: a comment's start, a quote, an assignment, a version. */
const BEFORE_LITERAL = /^\s*(\/[/*]|\* |# |-- )|["'=]|\w-$/;

/** Subtitles give each cue the time at which it starts and that at which it ends. */
const CUE_TIMES = /^[\d:.,]+ --> \d/;

/** A date with no clock is more likely content, as in a changelog. */
const BARE_DATE = /^\d+[-/]\w+[-/]\d+$/;
const MAX_BARE_DATE_LENGTH = 10;

/** Whether lines start as a log's entries do, and not as source code, prose or the rows of a table. */
export function hasLogHeaders(sample: readonly SampleLine[], reader: WordReader): boolean {
  const stride = Math.ceil(sample.length / LINES_TO_JUDGE);
  const lines = readLines(
    sample.filter((_, index) => index % stride === 0),
    reader,
  );
  const entries = lines.filter((line, index) => isEntry(line) || repeatsProcessTag(line, lines[index - 1]));
  return entries.length > lines.length * MIN_ENTRY_SHARE && !isTable(entries);
}

function isEntry({ text, words }: ReadLine): boolean {
  if (isListing(text) || CUE_TIMES.test(text)) return false;
  if (NUMBERED_STEP.test(text)) return true;
  const isIndented = /^\s/.test(text);
  const endsLikeCode = CODE_ENDING.test(text);
  if (words.some((word) => word.column < HEADER_COLUMNS && isHeaderTime(word, text)))
    return !(isIndented && endsLikeCode);
  if (endsLikeCode) return false;
  if ([HEADER_LEVEL, LEADING_LEVEL, NAME_AND_LEVEL, SYSTEM_CALL].some((pattern) => pattern.test(text))) return true;
  // The fields of a structured log come in any order.
  if (!isIndented && (LEVEL_FIELD.test(text) || words.some((word) => isTimeField(word, text)))) return true;
  // Builds and test runs print colours, passes and timings, and often no clock.
  return PASSED_TEST.test(text) || words.some((word) => word.mask === Mask.Ansi || isClosingTiming(word, text));
}

function isClosingTiming({ mask, start, end }: Word, text: string): boolean {
  if (mask !== Mask.Durations || end < text.length - 1) return false;
  const [before, value] = [text.slice(Math.max(0, start - KEY_LOOKBEHIND), start), text.slice(start, end)];
  return (
    !SETTING_KEY.test(before) && (BEFORE_TIMING.test(before) || /[)\]>]$/.test(text) || PRECISE_DURATION.test(value))
  );
}

function repeatsProcessTag(line: ReadLine, previous: ReadLine | undefined): boolean {
  const tag = PROCESS_TAG.exec(line.text)?.[0];
  return tag !== undefined && previous !== undefined && previous.text.startsWith(tag);
}

function isHeaderTime({ mask, start, end }: Word, text: string): boolean {
  return (
    mask === Mask.Times &&
    start < MAX_HEADER_LENGTH &&
    !BARE_DATE.test(text.slice(start, end)) &&
    (start <= 1 || end - start > MAX_BARE_DATE_LENGTH || /[:.]/.test(text.slice(start, end))) &&
    !BEFORE_LITERAL.test(text.slice(0, start))
  );
}

function isTimeField({ mask, start, end }: Word, text: string): boolean {
  return (
    mask === Mask.Times &&
    !BARE_DATE.test(text.slice(start, end)) &&
    ENDS_IN_TIME_KEY.test(text.slice(Math.max(0, start - KEY_LOOKBEHIND), start))
  );
}
