import { constants } from 'node:os';
import { LEVEL_KEYS, LEVEL_NUMBER_KEY } from '../vocabulary/keys';
import { LEVEL_LETTERS, LEVEL_NAMES, LEVELS, severityOfLevel, type Severity } from '../vocabulary/levels';
import { FIRST_HTTP_ERROR, FIRST_HTTP_WARNING } from '../vocabulary/statuses';
import { anyOf } from '../vocabulary/words';
import type { Outcome } from './outcomes';

/** Errno names that Node may lack here, since logs come from other systems too. */
const FOREIGN_ERRNOS = 'ENOTFOUND EAI_AGAIN EDQUOT ESTALE EHOSTDOWN ESHUTDOWN ENOMEDIUM EUCLEAN ELIFECYCLE'.split(' ');
/** Errnos that are no errors: healthy programs meet them all the time, and how often depends on timing. */
const ROUTINE_ERRNOS = 'EAGAIN EWOULDBLOCK EINTR ECHILD EINPROGRESS ENOTTY ESPIPE'.split(' ');
const ERRNOS = [...Object.keys(constants.errno), ...FOREIGN_ERRNOS].filter((name) => !ROUTINE_ERRNOS.includes(name));

const LEVEL = anyOf(LEVEL_NAMES);
const ERROR_LEVEL = anyOf(LEVEL_NAMES.filter((name) => severityOfLevel(name) === 'error'));
const LETTER = `([${LEVEL_LETTERS}])`;

/** A level's name counts in capitals anywhere, and in any case first, in brackets or after its key. */
const CAPITAL_LEVEL = new RegExp(String.raw`\b(${LEVEL})\b`);
const PLACED_LEVEL = new RegExp(
  String.raw`(?:^[^a-z{]*|[[<|]\s*|\[\w*:|\b${anyOf(LEVEL_KEYS)}\W{1,4})(${LEVEL})\b(?!=)`,
  'i',
);
/** glog's `E0102`, logcat's `E/Tag` and ` E Tag:`, Ruby's `E, [`, MongoDB's `"s":"E"`. */
const LETTER_LEVEL = new RegExp(
  String.raw`^${LETTER}(?:\d{4} |/|, \[|\ue000)|^[^A-Za-z]* ${LETTER}[ /]|"s":"${LETTER}"`,
);
const NUMBER_LEVEL = new RegExp(
  String.raw`"${LEVEL_NUMBER_KEY}": ?(${LEVELS.map(({ number }) => number).join('|')})\b`,
);

const IS_LEVEL = new RegExp(`^(?:${LEVEL}|${LETTER})$`, 'i');

/** Names of faults, which make a line an error at whatever level it is logged. */
const FAULT = new RegExp(
  String.raw`\b(?:${ERRNOS.join('|')}|SIG(?:SEGV|ABRT|KILL|BUS|ILL|FPE)|Traceback|OOMKilled)\b|[a-z](?:Exception|Error)\b`,
);
const TROUBLE_WORDS = [
  'err(?:ors?)?|fatal|exceptions?|panic(?:ked)?|fail(?:s|ed|ures?)?|crash(?:ed)?|abort(?:ed|ing)?|killed',
  'segfault|segmentation fault|core dumped|out of memory|deadlock|corrupt(?:ed|ion)?|denied|refused|timed out',
  "cannot|can't|could not|couldn't|unable to|no such|no space left|not found|not ok|unreachable|undefined reference",
].join('|');
const TROUBLE = new RegExp(String.raw`(?<![\w.-])(?:${TROUBLE_WORDS})(?![\w-]|\.\w)`, 'i');
const CAUTION = /\b(?:warn(?:ings?)?|deprecated)\b/i;

const COUNTED = String.raw`(?:err(?:ors?)?|fail(?:s|ed|ures?)?|exceptions?|warnings?|crashed|killed|aborted)`;
const NOTHING = String.raw`(?:0|null|nil|<nil>|none|false|""|\[\])(?![\w]|\.\d)`;
/** "0 errors", "no tests failed", `error=null`, `Failures: 0`. */
const ALL_CLEAR = new RegExp(
  String.raw`(?<![\w.:=]|[:=] )(?:0|no|zero|without) (?:(?:tests?|new|fatal|any) )?${COUNTED}\b|${COUNTED}"?(?: ?[:=] ?| (?=0))${NOTHING}`,
  'gi',
);

const ALARM = new RegExp(String.raw`\b(?:${ERROR_LEVEL}|${TROUBLE_WORDS})\b`, 'gi');
const NAMED_FAULT = new RegExp(String.raw`\b[A-Z]\w*(?:Exception|Error)\b|${FAULT.source}`, 'g');

/** `text` is a line without its paths and quoted data, where the word "error" means nothing. */
export function severityOf(text: string, level: Severity | undefined, outcome?: Outcome): Severity {
  if (level === 'error' || isFailure(outcome)) return 'error';
  const claims = text.replace(ALL_CLEAR, '');
  if (FAULT.test(claims)) return 'error';
  if (TROUBLE.test(claims)) return level || outcome?.kind === 'http' ? 'warning' : 'error';
  if (outcome?.kind === 'http' && outcome.code >= FIRST_HTTP_WARNING) return 'warning';
  return level ?? (CAUTION.test(claims) ? 'warning' : 'info');
}

/** Whether a word says how things went, so that it can never be a mere parameter. */
export function isVerdict(word: string): boolean {
  return IS_LEVEL.test(word) || FAULT.test(word) || TROUBLE.test(word);
}

/** What is alarming in a line, or '' if nothing is. Much quicker than working out its template. */
export function alarmsIn(text: string, outcome?: Outcome): string {
  const level = shortLevelOf(text);
  const words: string[] = text.match(ALARM) ?? [];
  if (/[A-Z]/.test(text)) words.push(...(text.match(NAMED_FAULT) ?? []));
  if (level && severityOfLevel(level) === 'error') words.push(level);
  if (isFailure(outcome)) words.push(String(outcome?.code));
  return words.join(' ');
}

function isFailure(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && (outcome.kind === 'http' ? outcome.code >= FIRST_HTTP_ERROR : outcome.code !== 0);
}

export function levelOf(text: string): Severity | undefined {
  const named = [CAPITAL_LEVEL.exec(text), PLACED_LEVEL.exec(text)].filter((match) => match !== null);
  const level = shortLevelOf(text) ?? named.sort((x, y) => x.index - y.index).at(0)?.[1];
  return level ? severityOfLevel(level) : undefined;
}

/** A level that is given as a number or a letter. */
function shortLevelOf(text: string): string | undefined {
  return NUMBER_LEVEL.exec(text)?.[1] ?? LETTER_LEVEL.exec(text)?.slice(1).find(Boolean);
}
