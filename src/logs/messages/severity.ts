import { constants } from 'node:os';
import type { Severity } from './message';
import type { Outcome } from './outcomes';

/** Logs come from other systems than this one, which may not know these. */
const FOREIGN_ERRNOS = 'ENOTFOUND EAI_AGAIN EDQUOT ESTALE EHOSTDOWN ESHUTDOWN ENOMEDIUM EUCLEAN ELIFECYCLE'.split(' ');
/** Healthy programs meet these all the time, and how often depends on timing. */
const ROUTINE_ERRNOS = 'EAGAIN EWOULDBLOCK EINTR ECHILD EINPROGRESS ENOTTY ESPIPE'.split(' ');
const ERRNOS = [...Object.keys(constants.errno), ...FOREIGN_ERRNOS].filter((name) => !ROUTINE_ERRNOS.includes(name));

const FIRST_HTTP_WARNING = 400;
const FIRST_HTTP_ERROR = 500;

const ERROR_LEVELS = 'ERROR|ERRO?|EROR|FATAL|FATA|FTL|CRIT|CRITICAL|CRT|SEVERE|EMERG|EMERGENCY|ALERT|PANIC';
const WARNING_LEVELS = 'WARN|WARNING|WRN';
const QUIET_LEVELS = 'INFO|INF|NOTICE|DEBUG|DEBU|DBG|TRACE|TRC|VERBOSE|FINE';
const LEVELS = `${ERROR_LEVELS}|${WARNING_LEVELS}|${QUIET_LEVELS}`;

/** In capitals anywhere, or in any case where a level stands: first, in brackets, or after its key. */
const CAPITAL_LEVEL = new RegExp(String.raw`\b(${LEVELS})\b`);
const PLACED_LEVEL = new RegExp(
  String.raw`(?:^[^a-z{]*|[[<|]\s*|\[\w*:|\b(?:level|lvl|severity)\W{1,4})(${LEVELS})\b(?!=)`,
  'i',
);
/** glog's `E0102`, logcat's `E/Tag` and ` E Tag:`, Ruby's `E, [`, MongoDB's `"s":"E"`. */
const LETTER_LEVEL = /^([VDIWEF])(?:\d{4} |\/|, \[|[\ue000])|^[^A-Za-z]* ([VDIWEF])[ /]|"s":"([DIWEF])"/;
/** pino's and Bunyan's. */
const NUMBER_LEVEL = /"level": ?([1-6])0\b/;
const NUMBER_LEVEL_LETTERS = '?VDIWEF';

const IS_LEVEL = new RegExp(`^(?:${LEVELS}|[VDIWEF])$`, 'i');
const IS_ERROR_LEVEL = new RegExp(`^(?:${ERROR_LEVELS}|E|F)$`, 'i');
const IS_WARNING_LEVEL = new RegExp(`^(?:${WARNING_LEVELS}|W)$`, 'i');

/** Errors at whatever level they are logged. */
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

const ALARM = new RegExp(String.raw`\b(?:${ERROR_LEVELS}|${TROUBLE_WORDS})\b`, 'gi');
const NAMED_FAULT = new RegExp(String.raw`\b[A-Z]\w*(?:Exception|Error)\b|${FAULT.source}`, 'g');

/** `text` is a line without its paths and quoted data, where the word "error" means nothing. */
export function severityOf(text: string, outcome?: Outcome): Severity {
  const level = levelOf(text);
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
  const letter = letterLevelOf(text);
  const words: string[] = text.match(ALARM) ?? [];
  if (/[A-Z]/.test(text)) words.push(...(text.match(NAMED_FAULT) ?? []));
  if (letter && IS_ERROR_LEVEL.test(letter)) words.push(letter);
  if (isFailure(outcome)) words.push(String(outcome?.code));
  return words.join(' ');
}

function isFailure(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && (outcome.kind === 'http' ? outcome.code >= FIRST_HTTP_ERROR : outcome.code !== 0);
}

function levelOf(text: string): Severity | undefined {
  const named = [CAPITAL_LEVEL.exec(text), PLACED_LEVEL.exec(text)].filter((match) => match !== null);
  const level = letterLevelOf(text) ?? named.sort((x, y) => x.index - y.index).at(0)?.[1];
  if (!level) return undefined;
  if (IS_ERROR_LEVEL.test(level)) return 'error';
  return IS_WARNING_LEVEL.test(level) ? 'warning' : 'info';
}

function letterLevelOf(text: string): string | undefined {
  const number = NUMBER_LEVEL.exec(text);
  return number ? NUMBER_LEVEL_LETTERS[Number(number[1])] : LETTER_LEVEL.exec(text)?.slice(1).find(Boolean);
}
