// Finds the header of a line: the columns that a logger, a container or a CI runner puts before the message. A column
// is a level, a tag such as `[db]`, a stamp such as a time or a pid, or text that nearly all lines of the file start
// with. In all text here, \ue000 (`MASKED`) stands for a masked span.
import { groupBy } from '../../support/groupBy';
import {
  FURTHER_LEVEL_NAMES,
  LEVEL_LETTERS,
  LEVEL_NAMES,
  severityOfLevel,
  severityOfPriority,
  UNAMBIGUOUS_LEVEL_NAMES,
  type Severity,
} from '../vocabulary/levels';
import { anyOf, matchAt } from '../vocabulary/words';
import { findOutcome } from './outcomes';

export interface Header {
  readonly level?: Severity;
  /** How many columns hold a masked span, such as a time. A continuation line has fewer than the entry above it. */
  readonly stamps: number;
  /** Where the level starts, or else the first tag. The columns before it do not identify the message. */
  readonly wordingStart: number;
  /** Where the message starts, indentation included. */
  readonly end: number;
}

const MAX_COLUMNS = 12;

/** A column such as a host's name is learned if this share of the lines have it. */
const MIN_HEADER_SHARE = 0.9;
const MIN_LEARNING_LINES = 4;

const NAME = anyOf([...LEVEL_NAMES, ...FURTHER_LEVEL_NAMES]);
const LETTER = `[${LEVEL_LETTERS}]`;
const TAG = String.raw`[^\s:]+(?:\( *\S+\))? *:(?: |$)`;
/** Follows a bare level. `ERROR SUMMARY: 0 errors` is a title over a count of none, and has no level. */
const NO_TITLE = String.raw`(?! (?:SUMMARY|COUNT): 0\b)`;

/** In each pattern, the first group that matches is the level. */
const LEVEL_COLUMNS = [
  // In brackets, perhaps after a thread or a module: `[error]`, `[main/WARN]`, `##[error]`, `<crit>`, `::error file=a::`.
  new RegExp(String.raw`\s*(?:#*[[<(](?:[^\][]*[/:])? *(${NAME}) *[\]>)]:? ?|::(${NAME})(?: [^:]*)?::)`, 'iuy'),
  new RegExp(String.raw` ?(${NAME}) ?[:：](?!:) ?`, 'iuy'),
  // After a channel: `app.ERROR:`.
  new RegExp(String.raw` ?[\w-]+\.(${anyOf(LEVEL_NAMES)}): `, 'y'),
  new RegExp(String.raw` *(${anyOf(LEVEL_NAMES)})${NO_TITLE}(?:[ \t!|]|(?=\[)|$)`, 'y'),
  new RegExp(String.raw` ?(${anyOf(UNAMBIGUOUS_LEVEL_NAMES)})${NO_TITLE}[ \t|]`, 'iy'),
  // As a letter: `E/Tag:`, `E0102`, `E, [`, `[E]`, `(EE)`.
  new RegExp(
    String.raw` ?(?:(${LETTER})(?:/${TAG}|\d{4} |(?=\ue000)|, (?=\[))|\[(${LETTER})\] ?|\((${LETTER})\3\) ?)`,
    'y',
  ),
];
/** After a time or a pid, a letter before a tag is a level too. */
const LETTER_AND_TAG = new RegExp(String.raw` ?(${LETTER}) (?:${TAG}|\S[^:]{0,30}: )`, 'y');
const PRIORITY = /<(\d{1,3})>|%([0-7])\|/y;

/** A level in capitals may also come after a few names, such as those of a host and a module. */
const LATE_LEVEL = new RegExp(
  String.raw` *(?:[^\s"']{1,100} +){1,3}?[[<]?(${anyOf(LEVEL_NAMES)})${NO_TITLE}(?:[\]>:!|]| |$) ?`,
  'y',
);

/** Columns that say when or where a line was written, and nothing about its message. */
const STAMP_COLUMNS = [
  /(?:[^\t\ue000]*\t){2}(?=\ufeff?\ue000)/y, // The names of a job and a step.
  /\ufeff? *[[(]? *\ue000[\ue000\d:.,#/-]*(?: *[\])])?[:|]? ?/y,
  / *\d+ (?= *(?:[\d\ue000[]|[A-Z]+\b))/y, // A pid.
  / ?[a-z][\w.-]* +\| ?/iy, // A container.
  /(?<=\ue000 )[\w.-]+ (?=[^\s:[]+\[[\d\ue000]+\]: )/y, // A host, before a program and its pid.
  / ?[-|] (?=[-|[\ue000\w])/y,
];
const BRACKETS = / ?\[[^\][]*\]:? ?/y;
const TAG_WITH_PID = / ?[^\s:[]+\[[\d\ue000:]+\]:? /y;
const ANY_TAG = new RegExp(String.raw`(?![\w.$]*(?:Exception|Error):)${TAG}`, 'y');
const TIME_COLUMN = /[[(]? *\ue000[\])]? /y;
const DELIMITED = /[:|>\])]\s$|\t$/;
/** Any word that could be learned as a column. The fields that start a line of JSON or logfmt are excluded. */
const COLUMN = /(?!\{|[\w.@-]+=)\S+[ \t]/y;

/** Splits lines into header and message. It knows the usual columns, and learns what else a file's lines begin with. */
export class HeaderReader {
  /** The shapes of the learned columns: see `shapeOf`. */
  private readonly learned = new Set<string>();

  /** `samples` has some lines of each run. Each is learned separately, since the runs' hosts, say, may differ. */
  constructor(samples: readonly (readonly string[])[] = []) {
    for (const sample of samples) this.learn(sample.filter((text) => text.trim() !== ''));
  }

  read(text: string): Header {
    let [at, stamps, wordingStart] = [0, 0, 0];
    let level: Severity | undefined;
    let previous = 'other' as 'stamp' | 'learned' | 'other';
    for (let column = 0; column < MAX_COLUMNS; column++) {
      const named = level === undefined ? levelAt(text, at, previous === 'stamp') : undefined;
      const learned = named || level ? undefined : this.learnedAt(text, at);
      const stamp = named || learned ? undefined : firstMatch(STAMP_COLUMNS, text, at)?.[0];
      const tags = previous === 'learned' ? [BRACKETS, TAG_WITH_PID, ANY_TAG] : [BRACKETS, TAG_WITH_PID];
      const found = named?.text ?? learned ?? stamp ?? firstMatch(tags, text, at)?.[0];
      if (found === undefined) break;
      if (named) [level, wordingStart] = [named.level, at];
      else if ((learned ?? stamp) && wordingStart === at) wordingStart += found.length;
      if (found.includes('\ue000')) stamps++;
      previous = learned ? 'learned' : stamp ? 'stamp' : 'other';
      at += found.length;
    }
    const late = level === undefined ? firstMatch([LATE_LEVEL], text, at) : undefined;
    // A late level may be a test's result, as in `test_cart ERROR`, so the message still starts before it.
    return { level: level ?? (late && severityOfLevel(late[1])), stamps, wordingStart, end: at };
  }

  /**
   * Learns the columns that nearly all lines start with. Those could also be the first words of a common message, so
   * they are kept only up to the last one that ends like a header: with a delimiter, or before a level, tag or time.
   */
  private learn(sample: readonly string[]): void {
    const tentative: string[] = [];
    for (let column = 0; column < MAX_COLUMNS && sample.length >= MIN_LEARNING_LINES; column++) {
      const candidates = sample.flatMap((text) => this.nextColumn(text) ?? []);
      const [commonest = []] = [...groupBy(candidates, ({ shape }) => shape).values()].sort(
        (x, y) => y.length - x.length,
      );
      if (commonest.length < sample.length * MIN_HEADER_SHARE) break;
      this.learned.add(commonest[0].shape);
      tentative.push(commonest[0].shape);
      if (commonest.filter(({ endsHeader }) => endsHeader).length >= sample.length * MIN_HEADER_SHARE)
        tentative.length = 0;
    }
    for (const shape of tentative) this.learned.delete(shape);
  }

  private nextColumn(text: string): { shape: string; endsHeader: boolean } | undefined {
    const at = this.afterStamps(text);
    const found = levelAt(text, at, true) ? undefined : firstMatch([COLUMN], text, at)?.[0];
    // `exit code: 3` looks like a host and a tag, but is a message.
    if (found === undefined || findOutcome(text.slice(at).split(' ', 3).join(' '))) return undefined;
    const end = at + found.length;
    const isBeforeHeader = levelAt(text, end, true) ?? firstMatch([TAG_WITH_PID, ANY_TAG, TIME_COLUMN], text, end);
    return { shape: shapeOf(found), endsHeader: isBeforeHeader !== undefined || DELIMITED.test(found) };
  }

  private afterStamps(text: string): number {
    let at = 0;
    for (let column = 0, found; column < MAX_COLUMNS && !levelAt(text, at, true); column++, at += found.length)
      if ((found = this.learnedAt(text, at) ?? firstMatch(STAMP_COLUMNS, text, at)?.[0]) === undefined) break;
    return at;
  }

  private learnedAt(text: string, at: number): string | undefined {
    const column = this.learned.size > 0 ? firstMatch([COLUMN], text, at)?.[0] : undefined;
    return column !== undefined && this.learned.has(shapeOf(column)) ? column : undefined;
  }
}

function levelAt(text: string, at: number, isAfterStamp: boolean): { text: string; level: Severity } | undefined {
  const priority = firstMatch([PRIORITY], text, at);
  if (priority) return { text: priority[0], level: severityOfPriority(Number(priority[1] ?? priority[2])) };
  const found =
    firstMatch(LEVEL_COLUMNS, text, at) ?? (isAfterStamp ? firstMatch([LETTER_AND_TAG], text, at) : undefined);
  const level = found && severityOfLevel(found.slice(1).find(Boolean) ?? '');
  return level && { text: found[0], level };
}

/** The first match that starts exactly at `at`. The patterns must be sticky. */
function firstMatch(patterns: readonly RegExp[], text: string, at: number): RegExpExecArray | undefined {
  for (const pattern of patterns) {
    const match = matchAt(pattern, text, at);
    if (match) return match;
  }
  return undefined;
}

/** A column with its numbers and masked spans made equal. */
function shapeOf(column: string): string {
  return column.replace(/[\d\ue000]+/g, '0');
}
