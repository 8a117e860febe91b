import type { Span } from '../../text/spans';
import { hideSpans, MASKED, withoutStamp } from '../cause/hiddenText';
import { hasScriptColour, isFailedTest, isHarmless, roleOf, type Role } from '../cause/roles';
import { LEVEL_NUMBER_KEY, SHORT_WORDING_KEYS, WORDING_KEYS } from '../vocabulary/keys';
import type { Severity } from '../vocabulary/levels';
import { anyOf } from '../vocabulary/words';
import { WILDCARD } from './message';
import { findOutcome } from '../cause/outcomes';
import { isVerdict, levelOf, severityOf } from '../cause/severity';

/** A word or a mark, or else a run of parameters, which is one token however long it is. */
export interface Token {
  /** `WILDCARD` for parameters. */
  readonly word: string;
  readonly parts: Part[];
}

export interface Part {
  /** The space or comma before it. */
  readonly lead: string;
  readonly text: string;
}

export interface ParsedLine {
  readonly tokens: Token[];
  readonly severity: Severity;
  readonly role: Role;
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
const ENDS_IN_MESSAGE_KEY = new RegExp(
  String.raw`(?:${anyOf(WORDING_KEYS)}|"${anyOf(SHORT_WORDING_KEYS)})"?\s?[:=]$`,
  'i',
);
const ENDS_IN_LEVEL_KEY = new RegExp(`"${LEVEL_NUMBER_KEY}": ?$`);
const KEY_LOOKBEHIND = 12;

/** Splits a line into the words that make up its message and the parameters that fill it in. */
export function parseLine(line: string, maskedSpans: readonly Span[] = []): ParsedLine {
  const text = hideSpans(line, maskedSpans);
  const outcome = findOutcome(text);
  const tokenizer = new Tokenizer(outcome?.end);
  tokenizer.read(text, 0);
  const { tokens, prose } = tokenizer;
  const body = withoutStamp(text);
  if (isHarmless(body) || hasScriptColour(line)) return { tokens, severity: 'info', role: 'plain' };
  const level = levelOf(prose);
  const severity = isFailedTest(body) ? 'error' : severityOf(prose, level, outcome);
  return { tokens, severity, role: roleOf(body, severity, level === 'error') };
}

class Tokenizer {
  readonly tokens: Token[] = [];
  /** The line without its paths and quoted data. */
  prose = '';

  constructor(private readonly outcomeEnd?: number) {}

  read(text: string, offset: number): void {
    for (const match of text.matchAll(PIECE)) {
      const [whole, space, quoted, location, word] = match;
      const end = match.index + whole.length;
      const start = match.index + space.length;
      const part = { lead: space && ' ', text: text.slice(start, end) };
      const before = (): string => text.slice(Math.max(0, match.index - KEY_LOOKBEHIND), match.index);

      if (quoted && isWording(quoted, before(), text.slice(end, end + 2))) this.readInside(part, offset + start);
      else if (quoted || location) this.addParameter(part, '_');
      else if (!word || !IS_PARAMETER.test(word) || offset + end === this.outcomeEnd) this.addWord(part);
      else if (word.length === 2 && ENDS_IN_LEVEL_KEY.test(before())) this.addWord(part);
      else this.addParameter(part, word);
    }
  }

  private readInside({ lead, text }: Part, offset: number): void {
    this.addWord({ lead, text: text[0] });
    this.read(text.slice(1, -1), offset + 1);
    this.addWord({ lead: '', text: text.slice(-1) });
  }

  private addWord(part: Part): void {
    this.tokens.push({ word: part.text, parts: [part] });
    this.prose += part.lead + part.text;
  }

  private addParameter({ lead, text }: Part, prose: string): void {
    const { tokens } = this;
    this.prose += lead + (text === '""' ? text : prose);
    const continuesList = tokens.at(-1)?.word === ',' && tokens.at(-2)?.word === WILDCARD;
    if (continuesList) tokens.pop();
    const part = { lead: continuesList ? `,${lead}` : lead, text };
    const last = tokens.at(-1);
    if (last?.word !== WILDCARD) tokens.push({ word: WILDCARD, parts: [part] });
    else if (last.parts.length < MAX_PARTS) last.parts.push(part);
    else last.parts[MAX_PARTS - 1] = { lead: part.lead, text: MASKED };
  }
}

/** Whether quoted text is part of the message, as a JSON key is, and not data. */
function isWording(quoted: string, before: string, after: string): boolean {
  if (quoted.endsWith('...')) return false;
  if (IS_KEY.test(after) && /(?:^|[{,])$/.test(before)) return true;
  return ENDS_IN_MESSAGE_KEY.test(before) || IS_REQUEST.test(quoted) || (/[:=]$/.test(before) && isVerdict(quoted));
}
