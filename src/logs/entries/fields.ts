// Reads a line of JSON or logfmt, whose level and message are fields that may stand anywhere. The line may be cut short
// or have its numbers masked, so it is searched with regular expressions instead of being parsed.
import { ERROR_KEYS, FURTHER_LEVEL_KEYS, LEVEL_KEYS, LEVEL_NUMBER_KEYS, MESSAGE_KEYS } from '../vocabulary/keys';
import { severityOfLevel, severityOfNumber, type Severity } from '../vocabulary/levels';

export interface Fields {
  readonly level?: Severity;
  /** The values of the message fields, followed by those of the error fields. */
  readonly message: string;
  /** Whether a field such as `error` holds text. */
  readonly hasErrorField: boolean;
  /** The other fields as `key=value`, sorted. */
  readonly rest: string;
}

interface Field {
  /** In lower case. */
  readonly key: string;
  readonly value: string;
  readonly isQuoted: boolean;
  /** How many objects it lies in. */
  readonly depth: number;
}

const STRING = String.raw`"((?:[^"\\]|\\.)*)"?`;
const JSON_FIELD = new RegExp(String.raw`"([^"\\]*)"\s*:\s*(?:${STRING}|([^\s,{}[\]]+))`, 'g');
const LOGFMT_FIELD = new RegExp(String.raw`(?<![\w.@-])([\w.@-]+)=(?:${STRING}|(\S*))`, 'g');

const IS_JSON = /^\s*\{\s*"/;
const IS_LOGFMT = /^\s*[\w.@-]+=/;
const EMPTY_VALUE = /^(?:null|nil|<nil>|none|false|0|)$/i;
const ESCAPE = /\\(?:([nrt])|(["\\/]))/g;

const ANY_LEVEL_KEYS = [...LEVEL_KEYS, ...FURTHER_LEVEL_KEYS];

export function fieldsOf(text: string): Fields | undefined {
  const pattern = IS_JSON.test(text) ? JSON_FIELD : IS_LOGFMT.test(text) ? LOGFMT_FIELD : undefined;
  if (!pattern) return undefined;
  const fields = readFields(text, pattern);
  // A nested object may have a `level` of its own, so the outermost one wins.
  const outermost = fields
    .filter((field) => isNamedLevel(field) || isNumberedLevel(field))
    .sort((x, y) => x.depth - y.depth);
  const levelField =
    outermost.find((field) => isNamedLevel(field) && field.depth === outermost[0].depth) ?? outermost.at(0);
  const messages = MESSAGE_KEYS.flatMap((key) => fields.filter((field) => field.key === key));
  if (pattern === LOGFMT_FIELD && !levelField && messages.length === 0) return undefined;

  const errors = fields.filter(({ key, value }) => ERROR_KEYS.includes(key) && !EMPTY_VALUE.test(value));
  const messageFields = [...messages, ...errors];
  const others = fields.filter((field) => field !== levelField && !messageFields.includes(field));
  return {
    level:
      levelField && (severityOfLevel(levelField.value) ?? severityOfNumber(levelField.key, Number(levelField.value))),
    message: messageFields.map(({ value }) => unescaped(value).trimEnd()).join(': '),
    hasErrorField: errors.some(({ value }) => Number.isNaN(Number(value))),
    rest: others
      .map(({ key, value, isQuoted }) => `${key}=${isQuoted ? `"${value}"` : value}`)
      .sort()
      .join(' '),
  };
}

function readFields(text: string, pattern: RegExp): Field[] {
  let [depth, end] = [0, 0];
  return Array.from(text.matchAll(pattern), (match): Field => {
    const [whole, key, quoted, bare] = match;
    for (const character of text.slice(end, match.index))
      depth += Number(character === '{') - Number(character === '}');
    end = match.index + whole.length;
    const isQuoted = bare === undefined;
    return { key: key.toLowerCase(), value: isQuoted ? quoted : bare, isQuoted, depth };
  });
}

function isNamedLevel({ key, value }: Field): boolean {
  return ANY_LEVEL_KEYS.includes(key) && severityOfLevel(value) !== undefined;
}

/** systemd's journal writes its priority as a string. An unquoted `priority` is more likely a job's than a level. */
function isNumberedLevel({ key, value, isQuoted }: Field): boolean {
  return LEVEL_NUMBER_KEYS.includes(key) && /^\d{1,3}$/.test(value) && (key !== 'priority' || isQuoted);
}

function unescaped(value: string): string {
  return value.replace(ESCAPE, (_, blank?: string, other?: string) => other ?? (blank === 't' ? '\t' : ' '));
}
