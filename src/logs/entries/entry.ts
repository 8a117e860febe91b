// A log's line is parsed here, and all later steps look only at the result.
import { MAX_LINE_LENGTH } from './hiddenText';
import type { Severity } from '../vocabulary/levels';
import { MARKS, ROLES, type Mark, type Role } from '../vocabulary/marks';
import { FIRST_HTTP_ERROR, FIRST_HTTP_WARNING } from '../vocabulary/statuses';
import { fieldsOf } from './fields';
import { HeaderReader } from './header';
import { findOutcome, type Outcome } from './outcomes';
import { proseOf } from './tokens';

export interface Entry extends Grade {
  /** As in `Header`. */
  readonly stamps: number;
  /** Behind the header, with its indentation. Like the wording, it has a mark for each masked span. */
  readonly message: string;
  /** What tells it from other entries: the level, the tags, the message and the fields. */
  readonly wording: string;
  /** The number in the wording that says how something ended. */
  readonly outcome?: Outcome;
}

export interface Grade {
  readonly severity: Severity;
  readonly role: Role;
  /** The severity is that of a level, and no guess from the words. */
  readonly hasLevel: boolean;
}

const UNLEARNED = new HeaderReader();

const ROLE_OF_LEVEL = { error: 'error', warning: 'warning', info: 'plain' } as const satisfies Record<Severity, Role>;

/** `text` has a mark for each masked span. */
export function parseEntry(text: string, headers = UNLEARNED): Entry {
  const header = headers.read(text);
  const { stamps } = header;
  const fields = fieldsOf(text.slice(header.end));
  if (!fields) {
    const [message, wording] = [header.end, header.wordingStart].map((start) =>
      text.slice(start, start + MAX_LINE_LENGTH),
    );
    return entryOf({ stamps, message, wording }, header.level);
  }
  // A container's log wraps each line of its program in a field.
  const inner = fields.level || header.level ? undefined : parseEntry(fields.message);
  if (inner?.hasLevel) return { ...inner, stamps };
  const level = fields.level ?? header.level ?? (fields.namesError ? 'error' : undefined);
  const message = fields.message.slice(0, MAX_LINE_LENGTH);
  const wording = [level?.toUpperCase(), message, fields.rest]
    .filter(Boolean)
    .join(' ')
    .slice(0, 2 * MAX_LINE_LENGTH);
  return entryOf({ stamps, message, wording }, level);
}

function entryOf(parts: Pick<Entry, 'stamps' | 'message' | 'wording'>, level: Severity | undefined): Entry {
  const { stamps, message, wording } = parts;
  const outcome = findOutcome(wording);
  const { severity, role, hasLevel } = gradeOf(markOf(parts), levelOfStatus(outcome, level), outcome);
  return { stamps, message, wording, outcome, severity, role, hasLevel };
}

/** Some forms start with a level, as `panic:` does, so a mark is looked for with the level as well as behind it. */
function markOf({ message, wording }: Pick<Entry, 'message' | 'wording'>): Mark | undefined {
  const texts = wording.endsWith(message) && wording !== message ? [message, wording] : [message];
  let proses: string[] | undefined;
  return MARKS.find(({ pattern, isOfProse, isOfFields }) =>
    (isOfProse ? (proses ??= texts.map(proseOf)) : isOfFields ? [wording] : texts).some((text) => pattern.test(text)),
  );
}

/** An HTTP status is a level of its own, and the graver of the two holds. */
function levelOfStatus(outcome: Outcome | undefined, level: Severity | undefined): Severity | undefined {
  if (outcome?.kind !== 'http' || level === 'error') return level;
  if (outcome.code >= FIRST_HTTP_ERROR) return 'error';
  return outcome.code >= FIRST_HTTP_WARNING ? 'warning' : (level ?? 'info');
}

/** A level decides the severity. Within that, the mark tells what part the line plays. */
function gradeOf(mark: Mark | undefined, level: Severity | undefined, outcome: Outcome | undefined): Grade {
  const role = mark?.role ?? (outcome?.kind === 'exit' && outcome.code !== 0 ? 'suspect' : 'plain');
  if (level === undefined || (level === 'info' && mark?.beatsLevel))
    return { severity: ROLES[role], role, hasLevel: level !== undefined };
  const keepsRole =
    role === 'closing' || (level === 'error' ? role === 'fatal' || role === 'retried' : role === 'notANumber');
  return { severity: level, role: keepsRole ? role : ROLE_OF_LEVEL[level], hasLevel: true };
}
