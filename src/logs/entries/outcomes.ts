// Finds a line's outcome: an exit code or an HTTP status. Other numbers are parameters, but an outcome is part of the
// wording, so that 200 and 500 are different messages.
import { EXIT_PHRASES, HTTP_METHODS, HTTP_REASONS, HTTP_STATUSES, STATUS_PHRASES } from '../vocabulary/statuses';
import { AMOUNT_UNITS, SECOND_SYMBOLS } from '../vocabulary/units';
import { anyOf } from '../vocabulary/words';

const HTTP_STATUS = anyOf(HTTP_STATUSES);
/** Rejects a number that is only the start of a longer value, or that has a unit. */
const NUMBER_ENDS = String.raw`(?![\w%/]|[.,:-]\d| ?${anyOf([...SECOND_SYMBOLS, ...AMOUNT_UNITS])}\b)`;
const ASSIGNS = String.raw`["']?[\s:=(>]{1,4}["']?`;

const EXIT_WORDS = EXIT_PHRASES.join('|');
const STATUS_WORDS = STATUS_PHRASES.join('|');

const EXIT = new RegExp(String.raw`(?<![a-z])(?:${EXIT_WORDS})${ASSIGNS}(-?\d{1,10}|0x[\da-f]+)${NUMBER_ENDS}`, 'i');
/** "Completed 500 steps" and "returned 500 of 900" count things. */
const COUNTS = String.raw`(?<=ed \d+) (?:of|in total|[a-z]+s)\b`;
const NAMED_STATUS = new RegExp(`(?:${STATUS_WORDS})${ASSIGNS}(${HTTP_STATUS})${NUMBER_ENDS}(?!${COUNTS})`, 'i');
const BARE_STATUS = String.raw`[\s(|,](${HTTP_STATUS})${NUMBER_ENDS}`;
const METHOD = String.raw`\b${anyOf(HTTP_METHODS)}\b`;
const STATUS_AFTER_METHOD = new RegExp(`${METHOD}.{0,300}?${BARE_STATUS}`);
const STATUS_BEFORE_METHOD = new RegExp(String.raw`${BARE_STATUS}(?=(?: \|.{0,80})? ${METHOD})`);
const STATUS_WITH_REASON = new RegExp(`${BARE_STATUS}(?= ${anyOf(HTTP_REASONS)})`);
const STATUS_PATTERNS = [NAMED_STATUS, STATUS_WITH_REASON, STATUS_AFTER_METHOD, STATUS_BEFORE_METHOD];
const HAS_STATUS = new RegExp(String.raw`(?<![\d.])${HTTP_STATUS}${NUMBER_ENDS}`);

export interface Outcome {
  readonly kind: 'exit' | 'http';
  readonly code: number;
  /** Where the number ends in the text. */
  readonly end: number;
}

export function findOutcome(text: string): Outcome | undefined {
  if (!/\d/.test(text)) return undefined;
  const exit = EXIT.exec(text);
  // "exited with code 101" is no HTTP status, but "completed with status 200" is.
  if (exit && /exit/i.test(text)) return outcomeOf('exit', exit);
  for (const pattern of HAS_STATUS.test(text) ? STATUS_PATTERNS : []) {
    const status = pattern.exec(text);
    if (status) return outcomeOf('http', status);
  }
  return exit ? outcomeOf('exit', exit) : undefined;
}

function outcomeOf(kind: Outcome['kind'], match: RegExpExecArray): Outcome {
  return { kind, code: Number(match[1]), end: match.index + match[0].length };
}
