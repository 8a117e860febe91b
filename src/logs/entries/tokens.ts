// Splits an entry's wording into the words that make up its message and the parameters that fill it in.
import { MASKED } from './hiddenText';
import { WILDCARD } from '../messages/message';
import { WORDING_KEYS } from '../vocabulary/keys';
import { severityOfLevel } from '../vocabulary/levels';
import { FAULT_NAME, FAILURE_WORD } from '../vocabulary/marks';
import { anyOf, matchAt } from '../vocabulary/words';

/** A word, a punctuation character, or a list of consecutive parameters of any length. */
export interface Token {
  /** `WILDCARD` for parameters. */
  readonly word: string;
  readonly parts: Part[];
}

export interface Part {
  /** The space or comma before it. */
  readonly separator: string;
  readonly text: string;
}

/** Longer lists of parameters are cut short. */
const MAX_PARTS = 6;

const LETTER = String.raw`\w\u00c0-\uffff`;
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"(?:\.\.\.)?|(?<!\w)'[^']*'(?!\w)|‘[^’]*’`;
const LOCATION = String.raw`(?:[a-z]+:/|[A-Z]:(?=\\)|~|\.\.?)?[/\\][^\s"',;:()[\]{}<>|]+(?:[:][^\s"',;()[\]{}<>|]+)?`;
const WORD = String.raw`(?:-(?=\d))?[${LETTER}]+(?:(?:[-.@/+']|(?<=\d)[:,](?=\d))[${LETTER}]+)*`;
const PIECE = new RegExp(String.raw`(\s*)(?:(${QUOTED})|(${LOCATION})|(${WORD})|\S)`, 'g');

const IS_PARAMETER = /[\d@\ue000]|\/.*\//;
const IS_KEY = /^\s*:/;
const IS_REQUEST = /^"[A-Z]{3,7} \S/;
/** The values of these keys are the message itself. */
const ENDS_IN_MESSAGE_KEY = new RegExp(String.raw`${anyOf(WORDING_KEYS)}"?\s?[:=]$`, 'i');
const KEY_LOOKBEHIND = 12;

const COUNTED = '(?:err(?:ors?)?|fail(?:s|ed|ures?)?|exceptions?|warnings?|crashed|killed|aborted)';
/** Follows a count of failures. The zero is no such count in `Passed: 0 Failed: 1` or `worker 0 failed to start`. */
const AFTER_COUNT = String.raw` (?:(?:tests?|new|fatal|any) )?${COUNTED}\b(?! ?[:=] *\d|(?<=ed) (?:to|with|by)\b)`;
/** Matches at the zero of `0 errors` or `failed=0`. */
const ZERO_FAILURES = new RegExp(String.raw`0${AFTER_COUNT}|(?<=\b${COUNTED}"? ?[:=] *)0`, 'iy');
const NO_PROSE = new RegExp(
  [
    QUOTED,
    String.raw`(?<![\w-])${LOCATION}`,
    // A count of zero, the name of a field, and a quantity: "no tests failed", `error=null`, "error 0.03".
    String.raw`(?<![\w.:=])(?:0|no|zero|without)${AFTER_COUNT}`,
    String.raw`\b[a-z]+=0\b`,
    String.raw`\b${COUNTED}(?:=|"?(?: \w+)? *[:=] *(?=[\d\ue000]+(?:\.\d+)?%?(?:[\s,;)]|$)|null|nil|<nil>|none|false)| (?:rate|count)\b| (?=0|\d+\.\d))`,
  ].join('|'),
  'gi',
);

/** Blanks out the parts of a text in which a word such as "error" means nothing, such as paths and quoted data. */
export function proseOf(text: string): string {
  return text.replace(NO_PROSE, '_');
}

/** Whether a word can decide a severity: a level, a fault's name, a failure word or NaN. It is never a parameter. */
export function isSeverityWord(word: string): boolean {
  return (
    severityOfLevel(word) !== undefined ||
    FAULT_NAME.test(word) ||
    FAILURE_WORD.test(word) ||
    /^(?:nan|inf)$/i.test(word)
  );
}

/**
 * Two kinds of number tell success from failure, and so are words instead of parameters: the exit code or status that
 * ends at `outcomeEnd`, and a count of failures that is zero.
 */
export function tokensOf(wording: string, outcomeEnd?: number): Token[] {
  const tokenizer = new Tokenizer(outcomeEnd);
  tokenizer.read(wording, 0);
  return tokenizer.tokens;
}

class Tokenizer {
  readonly tokens: Token[] = [];

  constructor(private readonly outcomeEnd?: number) {}

  read(text: string, offset: number): void {
    for (const match of text.matchAll(PIECE)) {
      const [whole, space, quoted, location, word] = match;
      const end = match.index + whole.length;
      const start = match.index + space.length;
      const part = { separator: space && ' ', text: text.slice(start, end) };
      const before = (): string => text.slice(Math.max(0, match.index - KEY_LOOKBEHIND), match.index);

      if (quoted && isWording(quoted, before(), text.slice(end, end + 2))) this.readInside(part, offset + start);
      else if (quoted || location) this.addParameter(part);
      else if (!word || !IS_PARAMETER.test(word) || offset + end === this.outcomeEnd) this.addWord(part);
      else if (word === '0' && matchAt(ZERO_FAILURES, text, start)) this.addWord(part);
      else this.addParameter(part);
    }
  }

  private readInside({ separator, text }: Part, offset: number): void {
    this.addWord({ separator, text: text[0] });
    this.read(text.slice(1, -1), offset + 1);
    this.addWord({ separator: '', text: text.slice(-1) });
  }

  private addWord(part: Part): void {
    this.tokens.push({ word: part.text, parts: [part] });
  }

  private addParameter({ separator, text }: Part): void {
    const { tokens } = this;
    const continuesList = tokens.at(-1)?.word === ',' && tokens.at(-2)?.word === WILDCARD;
    if (continuesList) tokens.pop();
    const part = { separator: continuesList ? `,${separator}` : separator, text };
    const last = tokens.at(-1);
    if (last?.word !== WILDCARD) tokens.push({ word: WILDCARD, parts: [part] });
    else if (last.parts.length < MAX_PARTS) last.parts.push(part);
    else last.parts[MAX_PARTS - 1] = { separator: part.separator, text: MASKED };
  }
}

/** Whether quoted text is part of the message, as a JSON key is, and not data. */
function isWording(quoted: string, before: string, after: string): boolean {
  if (quoted.endsWith('...')) return false;
  if (IS_KEY.test(after) && /(?:^|[{,])$/.test(before)) return true;
  return (
    ENDS_IN_MESSAGE_KEY.test(before) || IS_REQUEST.test(quoted) || (/[:=]$/.test(before) && isSeverityWord(quoted))
  );
}
