// The marks: patterns that give a log's message its role in a failure, such as a crash, an error or a warning.
//
// The rule: the first row of `MARKS` that matches decides. So lines that only mention errors (passed tests, echoed
// scripts, quoted source) come first, then specific forms, and single English words last. If the line has a level, the
// level decides its severity and the mark only refines its role: see `classify` in entry.ts.
//
// A pattern sees the message after its header, with \ue000 (`MASKED`) for each masked span. To add a form, add a row
// with whole lines of a real log as samples: a test checks that each gets its row's role. See docs/log-formats.md.
import { constants } from 'node:os';
import { FURTHER_LEVEL_NAMES, LEVEL_NAMES, severityOfLevel, type Severity } from './levels';
import { CLOSING_WORDS, EXIT_PHRASES } from './statuses';
import { anyOf, words } from './words';

/** The roles that a line can play in a failure, each with the severity that it gives a line with no level. */
export const ROLES = {
  /** A crash, a failed test or a compiler's error. The run has failed, whatever it prints afterwards. */
  fatal: 'error',
  error: 'error',
  /** A line that only sounds like an error, such as "could not reach the registry". */
  suspect: 'error',
  /** A failure that announces another try. */
  retried: 'warning',
  /** A line that says that something failed but not why, such as `BUILD FAILED`. */
  closing: 'error',
  notANumber: 'warning',
  warning: 'warning',
  plain: 'info',
} as const satisfies Record<string, Severity>;

export type Role = keyof typeof ROLES;

export interface ErrorMark {
  readonly role: Role;
  readonly pattern: Pick<RegExp, 'test'>;
  /** The pattern sees only the prose: no paths, quoted data, field names, quantities or counts of zero. */
  readonly seesProseOnly?: boolean;
  /** The pattern sees a structured line's other fields too. */
  readonly seesFields?: boolean;
  /** The form has a level of its own, which overrides the INFO of a program that passes the line on. */
  readonly overridesInfo?: boolean;
  readonly samples: readonly string[];
}

const [ERROR_LEVEL, WARNING_LEVEL] = ['error', 'warning'].map((severity) =>
  anyOf([...LEVEL_NAMES, ...FURTHER_LEVEL_NAMES].filter((name) => severityOfLevel(name) === severity)),
);

/** Error names that Node's `constants.errno` may lack on this system, but that logs from others have. */
const FOREIGN_ERRNOS = words('ENOTFOUND EAI_AGAIN EDQUOT ESTALE EHOSTDOWN ESHUTDOWN ENOMEDIUM EUCLEAN ELIFECYCLE');
/** Healthy programs meet these all the time, and how often depends on timing. */
const ROUTINE_ERRNOS = words('EAGAIN EWOULDBLOCK EINTR ECHILD EINPROGRESS ENOTTY ESPIPE');
const ERRNO = anyOf(
  [...Object.keys(constants.errno), ...FOREIGN_ERRNOS].filter((name) => !ROUTINE_ERRNOS.includes(name)),
);

const FAILURE_WORDS = [
  'err(?:ors?)?|fatal|exceptions?|panic(?:ked)?|fail(?:s|ed|ing|ures?)?|crash(?:ed)?|abort(?:ed|ing)?|killed',
  'out of memory|deadlock|corrupt(?:ed|ion)?|denied|refused|timed out|not permitted|not allowed|unreachable',
  "cannot|can't|could not|couldn't|unable to|no such|no space left|not found|does not exist|unrecogni[sz]ed",
].join('|');

export const FAILURE_WORD = new RegExp(String.raw`(?<![\w.-])(?:${FAILURE_WORDS})(?![\w-]|\.\w)`, 'i');
export const FAULT_NAME = new RegExp(
  String.raw`\b(?:${ERRNO}|SIG(?:SEGV|ABRT|KILL|BUS|ILL|FPE))\b|[A-Za-z](?:Exception|Error)\b`,
);
export const EXCEPTION =
  /^\s*(?:Caused by: |---> |Uncaught )?[\w.$]*(?:Exception|Error|Throwable)(?: \(\w+\)| \[\w+\])?(?::|$)/;

/** An exception with its message, behind any header. */
export const NAMED_EXCEPTION = /\w(?:Exception|Error): \S/;

/** The start of a Python traceback, which may follow a progress bar on the same line. */
export const TRACEBACK = /^\s*Traceback \(|Traceback \(most recent call last\):\s*$/;

export const PASSED_TEST =
  /^\s*(?:[✓✔√] |ok\s|(?:--- )?PASS(?:ED)?\b|=== (?:RUN|PAUSE|CONT)\b|\[ +OK +\])|(?:\.\.\. ?ok|\bPASSED)\b[^a-z]*$/;

export const COMPILER_ERROR = new RegExp(
  String.raw`[\w)\ue000](?::\d+(?::\d+)?|\(\d+(?:, ?\d+){0,3}\))(?: ?:| -) (?:fatal )?${ERROR_LEVEL}(?: [A-Z]+\d+)? ?[:：]|(?:^|: )(?:fatal )?error(?:\[[A-Z]\d+\]| [A-Z]+\d{3,}) ?:|^\S+\.\w+:\[\d+,\d+\] |^e: \S+:|: undefined reference to `,
  'i',
);

const ERROR_OR_FAIL = String.raw`\b(?:errors?|fail\w*)\b`;
const EXIT = String.raw`(?<![a-z])(?:${EXIT_PHRASES.join('|')})\W{1,3}-?[1-9]\d*\W*$`;

/** A closing line with an exit status may have this many further words, to name the program that exited. */
const MAX_NAMING_WORDS = 2;

const GENERIC_WORDS = new Set([...CLOSING_WORDS, ...LEVEL_NAMES].map((word) => word.toLowerCase()));
const QUOTED_NAME = /'[^']*'|"[^"]*"|‘[^’]*’/g;

/** Matches a line that has `sign` and at most `maxOtherWords` words that are neither generic nor quoted. */
function closingLine(sign: RegExp, maxOtherWords: number): ErrorMark['pattern'] {
  return {
    test(text): boolean {
      if (!sign.test(text)) return false;
      const unquoted = text.replace(QUOTED_NAME, ' ').toLowerCase();
      const others = (unquoted.match(/\p{L}{2,}/gu) ?? []).filter((word) => !GENERIC_WORDS.has(word));
      return others.length <= maxOtherWords && !/['"‘]/.test(unquoted);
    },
  };
}

// prettier-ignore
export const MARKS: readonly ErrorMark[] = [
  // Passed tests, echoed scripts and quoted source are no errors, whatever words they hold.
  { role: 'plain', pattern: PASSED_TEST,
    samples: ['test cart::fails_if_empty ... ok', 'ok 3 - rejects with an error', '  ✓ throws an error if empty'] },
  { role: 'plain',
    pattern: /^\s*(?:\++ |\$ |##\[group\]|(?:echo|printf|trap|elif) |exit \d+$|if \[|set [-+]\w)|; (?:then|do|fi)(?:;|\s*$)|\|\| (?:exit|true|echo)\b/,
    samples: ['+ echo failed', 'if [ ! -f out ]; then echo "ERROR: no file"; fi', 'run || exit 1'] },
  { role: 'plain',
    pattern: /^\s*>? *\d+ *[|│](?!\s*\d+\S* *\|)|^\s+(?:(?:throw|raise|except|catch|return)\b|\} ?catch\b)/,
    samples: ['> 12 | throw new TypeError(name)', '  raise ValueError(name)'] },

  { role: 'closing', pattern: closingLine(new RegExp(ERROR_OR_FAIL, 'i'), 0), seesProseOnly: true,
    samples: ['BUILD FAILED', 'Failed to compile.', "Build step 'Shell' marked build as failure", '=== ERRORS ==='] },
  { role: 'closing',
    pattern: closingLine(new RegExp(String.raw`${EXIT}|returned [1-9]\d* exit status$`, 'i'), MAX_NAMING_WORDS),
    samples: ['Process completed with exit code 1.', 'exit status 3', 'collect2: error: ld returned 1 exit status'] },
  { role: 'closing',
    pattern: new RegExp(String.raw`\*\*\* .*Error \d+$|^FAILED: \S+(?:\.\w+ *| )$|^\W*(?:task|step|job|stage|target) \S+ failed\W*$|^\s*([_=!-])\1{4,} .*${ERROR_OR_FAIL}.* \1{5,}$`, 'i'),
    samples: ['make: *** [Makefile:24: lint] Error 1', '> Task :app:link FAILED', 'FAILED: cart.o', 'FAILED: cart ', '_____ ERROR collecting cart _____'] },
  { role: 'closing',
    pattern: /(?<![\w.:/=-])(?![1-9]\d* failed(?<=[a-z] \d+ failed))[1-9]\d* (?:previous |tests? )?(?:errors?|failed|failing|failures?)\b(?! (?!in\b|during|gen)[a-z]|: [A-Za-z]+ )|\b(?:Failures|Errors): [1-9]/,
    samples: ['built with 2 errors', 'Tests run: 9, Failures: 2, Errors: 0', '1 failed, 8 passed in 2s'] },

  { role: 'fatal', overridesInfo: true, pattern: COMPILER_ERROR,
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
  { role: 'fatal', pattern: /== (?:Invalid (?:read|write) of size|(?:Invalid|Mismatched) free\(\))|\buninitialised value(?:\(s\)| of size)/,
    samples: [
      '==412== Invalid write of size 4', '==412== Invalid free() / delete / delete[] / realloc()',
      '==412== Conditional jump or move depends on uninitialised value(s)', '==412== Use of uninitialised value of size 8',
    ] },

  { role: 'retried', pattern: /[,.;:] (?:retrying|will (?:retry|try again)|trying again)\b/i,
    samples: ['could not reach the mirror, retrying'] },
  { role: 'notANumber', seesFields: true, pattern: /(?:\w['"]? ?[=:] ?"?|\b(?:loss|is|became|got) )[-+]?(?:nan|inf)\b(?![.-]\w)/i,
    samples: ['step 30 loss=nan', 'loss nan grad 0.3', 'ratio: -inf', "{'loss': nan}"] },

  { role: 'error', pattern: new RegExp(String.raw`${EXCEPTION.source}|${TRACEBACK.source}`),
    samples: ['TypeError: no cart', 'java.lang.IllegalStateException: closed', 'Traceback (most recent call last):'] },
  { role: 'error', seesProseOnly: true,
    pattern: new RegExp(String.raw`(?<![\w./-])(?:${ERROR_LEVEL}|FAIL(?:ED|URE)?)(?![\w./-])|^(?:[Ee]|fail): \S|^! [A-Z]|(?:^\W*|: |\[)(?:[Ee]rror|[Ff]atal)(?::|\])`, 'u'),
    samples: ['the disk check FAILED at block nine', 'E: no such package', '! Undefined control sequence.', 'git: fatal: no repository'] },
  { role: 'error', pattern: /\b(?:[Ss]egmentation fault|segfault at|core dumped|OOMKilled)\b|^(?:Killed|Terminated)$|\d Killed {2}|: command not found$/,
    samples: ['Segmentation fault (core dumped)', 'Killed', 'run.sh: line 3: cmake: command not found'] },
  { role: 'suspect', pattern: FAULT_NAME, seesProseOnly: true,
    samples: ['connect(3) = -1 ECONNREFUSED', 'caught an IOException on close'] },
  { role: 'warning', pattern: new RegExp(String.raw`(?:^|: )(?:\w+warning|${WARNING_LEVEL})(?: [A-Z]+\d+)? ?: `, 'i'),
    samples: ['main.c:3:1: warning: cannot inline', 'run.py:8: RuntimeWarning: overflow', 'Korb.cs(1,9): Warnung CS0168: nie'] },
  { role: 'suspect', pattern: FAILURE_WORD, seesProseOnly: true,
    samples: ['tool cache is not found', 'could not reach the registry'] },
  { role: 'warning', pattern: /\b(?:warn(?:ings?)?|deprecated)\b/i, seesProseOnly: true,
    samples: ['this flag is deprecated'] },
];

const CALL_SOURCE = String.raw`^\s+(?:at \S|\.\.\. \d+ (?:more|common))`;

/** A frame that comes after the name of its exception, as in Java, .NET and JavaScript. */
export const CALL = new RegExp(CALL_SOURCE);

/** A stack frame, or another line of a stack trace. */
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

/** The second line of a Go frame: the file and line of the function above. */
export const PLACE_OF_FUNCTION = /^\t\S+:\d+(?: \+\S+)?$/;

/** A line that PostgreSQL adds to an error: `DETAIL:  …`. */
export const DETAIL = /^\p{Lu}+: {2}/u;
