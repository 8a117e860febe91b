// What a message says of how things went. The first row that matches decides, and its samples are its test.
// A pattern sees the message behind its header, with a mark for each masked span.
import { constants } from 'node:os';
import { FURTHER_LEVEL_NAMES, LEVEL_NAMES, severityOfLevel, type Severity } from './levels';
import { CLOSING_WORDS, EXIT_PHRASES } from './statuses';
import { anyOf, words } from './words';

/** The part that a line can play in a failure, and the severity that it has where no level gives it one. */
export const ROLES = {
  /** A run does not get over it, whatever it goes on to print: a crash, a failed test, a compiler's error. */
  fatal: 'error',
  error: 'error',
  /** It only sounds like an error. */
  suspect: 'error',
  /** It announces another try. */
  retried: 'warning',
  /** It says that something failed, and not why. */
  closing: 'error',
  notANumber: 'warning',
  warning: 'warning',
  plain: 'info',
} as const satisfies Record<string, Severity>;

export type Role = keyof typeof ROLES;

export interface Mark {
  readonly role: Role;
  readonly pattern: Pick<RegExp, 'test'>;
  /** The pattern sees only the prose: no path, quoted data, name of a field, quantity or count of zero. */
  readonly isOfProse?: boolean;
  /** The pattern sees a structured line's other fields too. */
  readonly isOfFields?: boolean;
  /** The form holds a level of its own, which beats the INFO of a program that passes the line on. */
  readonly beatsLevel?: boolean;
  readonly samples: readonly string[];
}

const [ERROR_LEVEL, WARNING_LEVEL] = ['error', 'warning'].map((severity) =>
  anyOf([...LEVEL_NAMES, ...FURTHER_LEVEL_NAMES].filter((name) => severityOfLevel(name) === severity)),
);

/** Node may lack these here, since logs come from other systems too. */
const FOREIGN_ERRNOS = words('ENOTFOUND EAI_AGAIN EDQUOT ESTALE EHOSTDOWN ESHUTDOWN ENOMEDIUM EUCLEAN ELIFECYCLE');
/** Healthy programs meet these all the time, and how often depends on timing. */
const ROUTINE_ERRNOS = words('EAGAIN EWOULDBLOCK EINTR ECHILD EINPROGRESS ENOTTY ESPIPE');
const ERRNO = anyOf(
  [...Object.keys(constants.errno), ...FOREIGN_ERRNOS].filter((name) => !ROUTINE_ERRNOS.includes(name)),
);

const TROUBLE_WORDS = [
  'err(?:ors?)?|fatal|exceptions?|panic(?:ked)?|fail(?:s|ed|ing|ures?)?|crash(?:ed)?|abort(?:ed|ing)?|killed',
  'out of memory|deadlock|corrupt(?:ed|ion)?|denied|refused|timed out|not permitted|not allowed|unreachable',
  "cannot|can't|could not|couldn't|unable to|no such|no space left|not found|does not exist|unrecogni[sz]ed",
].join('|');

export const TROUBLE = new RegExp(String.raw`(?<![\w.-])(?:${TROUBLE_WORDS})(?![\w-]|\.\w)`, 'i');
export const FAULT_NAME = new RegExp(
  String.raw`\b(?:${ERRNO}|SIG(?:SEGV|ABRT|KILL|BUS|ILL|FPE))\b|[A-Za-z](?:Exception|Error)\b`,
);
export const EXCEPTION =
  /^\s*(?:Caused by: |---> |Uncaught )?[\w.$]*(?:Exception|Error|Throwable)(?: \(\w+\)| \[\w+\])?(?::|$)/;

/** An exception with its message, behind any header. */
export const NAMED_EXCEPTION = /\w(?:Exception|Error): \S/;

/** It may start on the line of a progress bar. */
export const TRACEBACK = /^\s*Traceback \(|Traceback \(most recent call last\):\s*$/;

export const PASSED_TEST =
  /^\s*(?:[✓✔√] |ok\s|(?:--- )?PASS(?:ED)?\b|=== (?:RUN|PAUSE|CONT)\b|\[ +OK +\])|(?:\.\.\. ?ok|\bPASSED)\b[^a-z]*$/;

export const COMPILER_ERROR = new RegExp(
  String.raw`[\w)\ue000](?::\d+(?::\d+)?|\(\d+(?:, ?\d+){0,3}\))(?: ?:| -) (?:fatal )?${ERROR_LEVEL}(?: [A-Z]+\d+)? ?[:：]|(?:^|: )(?:fatal )?error(?:\[[A-Z]\d+\]| [A-Z]+\d{3,}) ?:|^\S+\.\w+:\[\d+,\d+\] |^e: \S+:|: undefined reference to `,
  'i',
);

const VERDICT = String.raw`\b(?:errors?|fail\w*)\b`;
const EXIT = String.raw`(?<![a-z])(?:${EXIT_PHRASES.join('|')})\W{1,3}-?[1-9]\d*\W*$`;

/** An exit status may come with the name of the program that had it. */
const MAX_NAMING_WORDS = 2;

const EMPTY_WORDS = new Set([...CLOSING_WORDS, ...LEVEL_NAMES].map((word) => word.toLowerCase()));
const QUOTED_NAME = /'[^']*'|"[^"]*"|‘[^’]*’/g;

/** Matches a line with a verdict in which, beside quoted names, at most so many words say anything else. */
function closingLine(verdict: RegExp, maxOtherWords: number): Mark['pattern'] {
  return {
    test(text): boolean {
      if (!verdict.test(text)) return false;
      const unquoted = text.replace(QUOTED_NAME, ' ').toLowerCase();
      const others = (unquoted.match(/\p{L}{2,}/gu) ?? []).filter((word) => !EMPTY_WORDS.has(word));
      return others.length <= maxOtherWords && !/['"‘]/.test(unquoted);
    },
  };
}

// prettier-ignore
export const MARKS: readonly Mark[] = [
  // Whatever words these hold, they are no errors.
  { role: 'plain', pattern: PASSED_TEST,
    samples: ['test cart::fails_if_empty ... ok', 'ok 3 - rejects with an error', '  ✓ throws an error if empty'] },
  { role: 'plain',
    pattern: /^\s*(?:\++ |\$ |##\[group\]|(?:echo|printf|trap|elif) |exit \d+$|if \[|set [-+]\w)|; (?:then|do|fi)(?:;|\s*$)|\|\| (?:exit|true|echo)\b/,
    samples: ['+ echo failed', 'if [ ! -f out ]; then echo "ERROR: no file"; fi', 'run || exit 1'] },
  { role: 'plain',
    pattern: /^\s*>? *\d+ *[|│](?!\s*\d+\S* *\|)|^\s+(?:(?:throw|raise|except|catch|return)\b|\} ?catch\b)/,
    samples: ['> 12 | throw new TypeError(name)', '  raise ValueError(name)'] },

  { role: 'closing', pattern: closingLine(new RegExp(VERDICT, 'i'), 0), isOfProse: true,
    samples: ['BUILD FAILED', 'Failed to compile.', "Build step 'Shell' marked build as failure", '=== ERRORS ==='] },
  { role: 'closing',
    pattern: closingLine(new RegExp(String.raw`${EXIT}|returned [1-9]\d* exit status$`, 'i'), MAX_NAMING_WORDS),
    samples: ['Process completed with exit code 1.', 'exit status 3', 'collect2: error: ld returned 1 exit status'] },
  { role: 'closing',
    pattern: new RegExp(String.raw`\*\*\* .*Error \d+$|^FAILED: \S+(?:\.\w+ *| )$|^\W*(?:task|step|job|stage|target) \S+ failed\W*$|^\s*([_=!-])\1{4,} .*${VERDICT}.* \1{5,}$`, 'i'),
    samples: ['make: *** [Makefile:24: lint] Error 1', '> Task :app:link FAILED', 'FAILED: cart.o', 'FAILED: cart ', '_____ ERROR collecting cart _____'] },
  { role: 'closing',
    pattern: /(?<![\w.:/=-])(?![1-9]\d* failed(?<=[a-z] \d+ failed))[1-9]\d* (?:previous |tests? )?(?:errors?|failed|failing|failures?)\b(?! (?!in\b|during|gen)[a-z]|: [A-Za-z]+ )|\b(?:Failures|Errors): [1-9]/,
    samples: ['built with 2 errors', 'Tests run: 9, Failures: 2, Errors: 0', '1 failed, 8 passed in 2s'] },

  { role: 'fatal', beatsLevel: true, pattern: COMPILER_ERROR,
    samples: [
      'main.c:3:1: error: no type', 'main.c:3:1: Fehler: kein Typ', 'Korb.cs(14,9): error CS0103: unbekannt',
      'src/cart.ts:4:1 - error TS2304: no name', 'error[E0308]: mismatched types', 'LINK : fatal error LNK1104: no file',
      "cart.c:7: undefined reference to `total'", 'e: Cart.kt:3:1 no name',
    ] },
  { role: 'fatal',
    pattern: /^\s*(?:not ok \d|[✗✘✕✖×] |● .* › |E {3}|(?:--- )?FAIL(?:ED)?:? +\S|\[ +FAILED +\] )|(?:\.\.\. ?|\S +)(?:FAILED|FAIL)\b[^a-z]*$|<<< (?:FAILURE|ERROR)!/,
    samples: ['not ok 4 - adds', '✕ adds an item', '--- FAIL: TestCart', 'E   assert 1 == 2', 'test cart::adds ... FAILED'] },
  { role: 'fatal',
    pattern: /\bFATAL EXCEPTION\b|\bFatal signal \d|^\w+ Error at \S+:\d|^Exception in thread|\bUnhandled [Ee]xception|\bpanicked at\b|^panic: |\bKernel panic\b|\bOops(?::| -) |\bBUG: |\bkernel (?:BUG at|NULL pointer|paging request)|Sanitizer: |\bterminate called\b|\bAssertion .* failed|\bOut of memory: Kill/,
    samples: [
      'FATAL EXCEPTION: main', 'Exception in thread "main" java.lang.OutOfMemoryError', 'panic: no cart',
      'Build Error at rules.txt:12 (find):',
      "thread 'main' panicked at src/main.rs:2:5", 'BUG: kernel NULL pointer dereference', 'Oops: 0000 [#1] SMP',
      'AddressSanitizer: heap-use-after-free', "main: Assertion `size > 0' failed.",
    ] },

  { role: 'retried', pattern: /[,.;:] (?:retrying|will (?:retry|try again)|trying again)\b/i,
    samples: ['could not reach the mirror, retrying'] },
  { role: 'notANumber', isOfFields: true, pattern: /(?:\w['"]? ?[=:] ?"?|\b(?:loss|is|became|got) )[-+]?(?:nan|inf)\b(?![.-]\w)/i,
    samples: ['step 30 loss=nan', 'loss nan grad 0.3', 'ratio: -inf', "{'loss': nan}"] },

  { role: 'error', pattern: new RegExp(String.raw`${EXCEPTION.source}|${TRACEBACK.source}`),
    samples: ['TypeError: no cart', 'java.lang.IllegalStateException: closed', 'Traceback (most recent call last):'] },
  { role: 'error', isOfProse: true,
    pattern: new RegExp(String.raw`(?<![\w./-])(?:${ERROR_LEVEL}|FAIL(?:ED|URE)?)(?![\w./-])|^(?:[Ee]|fail): \S|^! [A-Z]|(?:^\W*|: |\[)(?:[Ee]rror|[Ff]atal)(?::|\])`, 'u'),
    samples: ['the disk check FAILED at block nine', 'E: no such package', '! Undefined control sequence.', 'git: fatal: no repository'] },
  { role: 'error', pattern: /\b(?:[Ss]egmentation fault|segfault at|core dumped|OOMKilled)\b|^(?:Killed|Terminated)$|\d Killed {2}|: command not found$/,
    samples: ['Segmentation fault (core dumped)', 'Killed', 'run.sh: line 3: cmake: command not found'] },
  { role: 'suspect', pattern: FAULT_NAME, isOfProse: true,
    samples: ['connect(3) = -1 ECONNREFUSED', 'caught an IOException on close'] },
  { role: 'warning', pattern: new RegExp(String.raw`(?:^|: )(?:\w+warning|${WARNING_LEVEL})(?: [A-Z]+\d+)? ?: `, 'i'),
    samples: ['main.c:3:1: warning: cannot inline', 'run.py:8: RuntimeWarning: overflow', 'Korb.cs(1,9): Warnung CS0168: nie'] },
  { role: 'suspect', pattern: TROUBLE, isOfProse: true,
    samples: ['tool cache is not found', 'could not reach the registry'] },
  { role: 'warning', pattern: /\b(?:warn(?:ings?)?|deprecated)\b/i, isOfProse: true,
    samples: ['this flag is deprecated'] },
];

const CALL_SOURCE = String.raw`^\s+(?:at \S|\.\.\. \d+ (?:more|common))`;

/** A frame that comes after the name of its exception, as in Java, .NET and JavaScript. */
export const CALL = new RegExp(CALL_SOURCE);

/** A line that continues an error above it. */
export const FRAME = new RegExp(
  [
    CALL_SOURCE,
    String.raw`^\s*(?:Caused by|Suppressed):`,
    String.raw`^\s+File ".*", line `,
    String.raw`^(?:During handling of the|The) above exception`,
    String.raw`^goroutine \S+ \[`,
    String.raw`^\s*(?:[Ss]tack backtrace|Call Trace):`,
  ].join('|'),
);

/** Go prints a function, and then where it is. */
export const PLACE_OF_FUNCTION = /^\t\S+:\d+(?: \+\S+)?$/;

/** A database adds such lines to an error: `DETAIL:  …`. */
export const DETAIL = /^\p{Lu}+: {2}/u;
