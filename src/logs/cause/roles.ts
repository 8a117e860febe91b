// What part a line can play in a failure. Every pattern takes a line without its stamp.
import { LEVEL_NAMES, severityOfLevel, type Severity } from '../vocabulary/levels';
import { CLOSING_WORDS, EXIT_PHRASES } from '../vocabulary/statuses';
import { anyOf } from '../vocabulary/words';

/**
 * A `marked` line says in a fixed form that it is an error, and a `worded` one only sounds so. A `closing` line says
 * that something failed, and not why.
 */
export type Role = 'marked' | 'worded' | 'closing' | 'warning' | 'plain';

const ERROR_LEVEL = anyOf(LEVEL_NAMES.filter((name) => severityOfLevel(name) === 'error'));

const FAILED_TEST = /^\s*(?:not ok \d|[✗✘✕✖×] |● .* › |E {3})/;

const MARKS = [
  new RegExp(String.raw`(?<![\w./-])(?:${ERROR_LEVEL}|FAIL(?:ED|URE)?)(?![\w./-])`),
  new RegExp(String.raw`(?:^\W*|: |\[|::)${ERROR_LEVEL}(?:\[\w+\]| [A-Z]+\d+)?(?::|\]| file=)`, 'i'),
  /^(?:e|fail): \S/,
  /\b(?:segmentation fault|core dumped|SIG(?:SEGV|ABRT|BUS)|OOMKilled)\b/i,
  FAILED_TEST,
  /^\s*(?:Traceback \(|Exception in thread|[\w.$]*(?:Exception|Error)(?: \[\w+\])?(?::|$))|\bpanicked at\b/,
];

/** An error that announces another try may well be got over. */
const RETRY = /\b(?:retrying|will (?:retry|try again)|trying again)\b/i;

const PASSED_TEST =
  /^\s*(?:[✓✔√] |ok\s|(?:--- )?PASS(?:ED)?\b|=== (?:RUN|PAUSE|CONT)\b)|(?:\.\.\. ?ok|\bPASSED)\b[^a-z]*$/;

const ECHOED_SCRIPT =
  /^\s*(?:\++ |\$ |##\[group\]|\[command\]|(?:echo|printf|trap|elif) |exit \d+$|if \[|set [-+]\w)|; (?:then|do|fi)(?:;|\s*$)|\|\| (?:exit|true|echo)\b/;

/** Runners print a step's script in bold cyan. This pattern takes the line as it is in the file. */
// eslint-disable-next-line no-control-regex
const SCRIPT_COLOUR = /(?:^| )\x1b\[36;1m[^\x1b]*\x1b\[0m$/;

/** A line after its number and a rule, or an indented statement. */
const QUOTED_SOURCE = /^\s*>? *\d+ *[|│](?!\s*\d+\S* *\|)|^\s+(?:(?:throw|raise|except|catch|return)\b|\} ?catch\b)/;

const EXIT = new RegExp(
  String.raw`(?<![a-z])(?:${EXIT_PHRASES.join('|')})\W{1,3}-?[1-9]\d*\W*$|returned [1-9]\d* exit status$|^\w*make\b.*\*\*\* .*Error \d+$`,
  'i',
);
const VERDICT = new RegExp(String.raw`\b(?:${ERROR_LEVEL}|errors|fail\w*)\b`, 'i');
const CLOSING_WORD = new RegExp(`^${anyOf([...CLOSING_WORDS, ...LEVEL_NAMES])}$`, 'i');
const NAMES_OF_STEPS = /'[^']*'|"[^"]*"|‘[^’]*’/g;
const WORD = /[\p{L}_]{2,}/gu;

/** Beside the words of any closing line, one that gives an exit code may have this many, which name the program. */
const MAX_NAMING_WORDS = 2;

/** Passed tests, echoed scripts and quoted source are no errors, whatever words they hold. */
export function isHarmless(body: string): boolean {
  return PASSED_TEST.test(body) || ECHOED_SCRIPT.test(body) || QUOTED_SOURCE.test(body);
}

export function isPassedTest(body: string): boolean {
  return PASSED_TEST.test(body);
}

export function hasScriptColour(line: string): boolean {
  return SCRIPT_COLOUR.test(line);
}

export function isFailedTest(body: string): boolean {
  return FAILED_TEST.test(body);
}

/** `isErrorLevel`: the line's logger gave it the level of an error. */
export function roleOf(body: string, severity: Severity, isErrorLevel: boolean): Role {
  if (severity === 'info') return 'plain';
  if (isClosing(body)) return 'closing';
  if (severity === 'warning') return 'warning';
  if (RETRY.test(body)) return 'worded';
  return isErrorLevel || MARKS.some((mark) => mark.test(body)) ? 'marked' : 'worded';
}

function isClosing(body: string): boolean {
  const givesExitCode = EXIT.test(body);
  if (!givesExitCode && !VERDICT.test(body)) return false;
  if (givesExitCode && body.includes('***')) return true;
  const words = body.replace(NAMES_OF_STEPS, '').match(WORD) ?? [];
  return words.filter((word) => !CLOSING_WORD.test(word)).length <= (givesExitCode ? MAX_NAMING_WORDS : 0);
}
