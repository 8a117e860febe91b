// Numbers that say how something ended. Unlike other numbers, they are part of a message.

/** The codes in use. Any other number of three digits is more likely a size or a time. */
const HTTP_STATUS = String.raw`(?:10[01]|20[0-7]|30[1-478]|40\d|41[0-8]|42[2-69]|431|451|499|50[0-8]|52[0-6])`;
const NUMBER_ENDS = String.raw`(?![\w%/]|[.,:-]\d| ?(?:[mµun]?s|[kKM]?B|bytes|rows|items)\b)`;
const ASSIGNS = String.raw`["']?[\s:=(>]{1,4}["']?`;

const EXIT_WORDS = [
  'exit(?:ed|ing|_group)?(?: with)?',
  '(?:exit|return|error)[ _-]?(?:code|status|value)',
  '(?:with|exited,) (?:code|status)',
  'rc|retcode|errno|signal',
].join('|');
const STATUS_WORDS = String.raw`status(?:[ _-]?code)?|code|http(?:/[\d.]+)?|response|responded(?: with)?|replied|returned|completed`;

const EXIT = new RegExp(String.raw`(?<![a-z])(?:${EXIT_WORDS})${ASSIGNS}(-?\d{1,10}|0x[\da-f]+)${NUMBER_ENDS}`, 'i');
const NAMED_STATUS = new RegExp(`(?:${STATUS_WORDS})${ASSIGNS}(${HTTP_STATUS})${NUMBER_ENDS}`, 'i');
const BARE_STATUS = String.raw`[\s(|,](${HTTP_STATUS})${NUMBER_ENDS}`;
const METHOD = String.raw`\b(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b`;
const STATUS_AFTER_METHOD = new RegExp(`${METHOD}.{0,300}?${BARE_STATUS}`);
const STATUS_BEFORE_METHOD = new RegExp(String.raw`${BARE_STATUS}(?=(?: \|.{0,80})? ${METHOD})`);
const STATUS_WITH_REASON = new RegExp(
  `${BARE_STATUS}(?= (?:OK|Not Found|Forbidden|Unauthorized|Internal Server|Bad |Service Unav|Gateway Time))`,
);
const STATUS_PATTERNS = [NAMED_STATUS, STATUS_WITH_REASON, STATUS_AFTER_METHOD, STATUS_BEFORE_METHOD];
const HAS_STATUS = new RegExp(String.raw`(?<![\d.])${HTTP_STATUS}${NUMBER_ENDS}`);
const IS_STATUS = new RegExp(`^${HTTP_STATUS}$`);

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

export function isHttpStatus(number: number): boolean {
  return IS_STATUS.test(String(number));
}

function outcomeOf(kind: Outcome['kind'], match: RegExpExecArray): Outcome {
  return { kind, code: Number(match[1]), end: match.index + match[0].length };
}
