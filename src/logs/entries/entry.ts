// Parses a line of a log into an entry. Later steps judge only entries, and read a raw line only to quote it.
import { MAX_LINE_LENGTH } from './hiddenText';
import type { Severity } from '../vocabulary/levels';
import { MARKS, ROLES, type ErrorMark, type Role } from '../vocabulary/marks';
import { FIRST_HTTP_ERROR, FIRST_HTTP_WARNING } from '../vocabulary/statuses';
import { fieldsOf } from './fields';
import { HeaderReader } from './header';
import { findOutcome, type Outcome } from './outcomes';
import { proseOf } from './tokens';

export interface Entry extends Classification {
  /** How many columns of the header are masked, such as times. A continuation line has fewer. */
  readonly stamps: number;
  /** The text after the header, with its indentation. Here and below, `MASKED` stands for each masked span. */
  readonly message: string;
  /** What tells the entry from others: its level, tags, message and fields, without times and pids. */
  readonly identifyingText: string;
  /** The exit code or HTTP status in `identifyingText`. */
  readonly outcome?: Outcome;
}

export interface Classification {
  readonly severity: Severity;
  readonly role: Role;
  /** Whether the severity comes from a level or an HTTP status, rather than from the words of the message. */
  readonly hasLevel: boolean;
}

const DEFAULT_HEADERS = new HeaderReader();

const ROLE_OF_LEVEL = { error: 'error', warning: 'warning', info: 'plain' } as const satisfies Record<Severity, Role>;

/** In `text`, `MASKED` stands for each masked span. */
export function parseEntry(text: string, headers = DEFAULT_HEADERS): Entry {
  const header = headers.read(text);
  const { stamps } = header;
  const fields = fieldsOf(text.slice(header.end));
  if (!fields) {
    const [message, identifyingText] = [header.end, header.wordingStart].map((start) =>
      text.slice(start, start + MAX_LINE_LENGTH),
    );
    return entryOf({ stamps, message, identifyingText }, header.level);
  }
  // A container's log wraps each line of its program in a field.
  const inner = fields.level || header.level ? undefined : parseEntry(fields.message);
  if (inner?.hasLevel) return { ...inner, stamps };
  const level = fields.level ?? header.level ?? (fields.hasErrorField ? 'error' : undefined);
  const message = fields.message.slice(0, MAX_LINE_LENGTH);
  const identifyingText = [level?.toUpperCase(), message, fields.rest]
    .filter(Boolean)
    .join(' ')
    .slice(0, 2 * MAX_LINE_LENGTH);
  return entryOf({ stamps, message, identifyingText }, level);
}

function entryOf(parts: Pick<Entry, 'stamps' | 'message' | 'identifyingText'>, level: Severity | undefined): Entry {
  const { stamps, message, identifyingText } = parts;
  const outcome = findOutcome(identifyingText);
  const { severity, role, hasLevel } = classify(markOf(parts), levelOfStatus(outcome, level), outcome);
  return { stamps, message, identifyingText, outcome, severity, role, hasLevel };
}

/** Some marks start with a word that is also a level, such as `panic:`, so the text is tried with and without it. */
function markOf({ message, identifyingText }: Pick<Entry, 'message' | 'identifyingText'>): ErrorMark | undefined {
  const texts =
    identifyingText.endsWith(message) && identifyingText !== message ? [message, identifyingText] : [message];
  let proses: string[] | undefined;
  return MARKS.find(({ pattern, seesProseOnly, seesFields }) =>
    (seesProseOnly ? (proses ??= texts.map(proseOf)) : seesFields ? [identifyingText] : texts).some((text) =>
      pattern.test(text),
    ),
  );
}

/** An HTTP status acts as a level. If the line has a level too, the more severe of the two wins. */
function levelOfStatus(outcome: Outcome | undefined, level: Severity | undefined): Severity | undefined {
  if (outcome?.kind !== 'http' || level === 'error') return level;
  if (outcome.code >= FIRST_HTTP_ERROR) return 'error';
  return outcome.code >= FIRST_HTTP_WARNING ? 'warning' : (level ?? 'info');
}

/** A level decides the severity, and the mark only refines the role. With no level, the mark decides both. */
function classify(
  mark: ErrorMark | undefined,
  level: Severity | undefined,
  outcome: Outcome | undefined,
): Classification {
  const role = mark?.role ?? (outcome?.kind === 'exit' && outcome.code !== 0 ? 'suspect' : 'plain');
  if (level === undefined || (level === 'info' && mark?.overridesInfo))
    return { severity: ROLES[role], role, hasLevel: level !== undefined };
  const keepsRole =
    role === 'closing' || (level === 'error' ? role === 'fatal' || role === 'retried' : role === 'notANumber');
  return { severity: level, role: keepsRole ? role : ROLE_OF_LEVEL[level], hasLevel: true };
}
