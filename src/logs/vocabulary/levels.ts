// The levels at which loggers write.
import { words } from './words';

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Level {
  readonly severity: Severity;
  /** In capitals. */
  readonly names: readonly string[];
  /** As logcat, Ruby and MongoDB abbreviate it. */
  readonly letter: string;
  /** Whether glog has it too, and joins its letter to the date: `E0301`. */
  readonly isInGlog?: boolean;
  /** As pino and Bunyan number it. */
  readonly number: number;
}

// prettier-ignore
export const LEVELS: readonly Level[] = [
  { severity: 'info',    letter: 'V', number: 10,                 names: words('TRACE TRC VERBOSE') },
  { severity: 'info',    letter: 'D', number: 20,                 names: words('DEBUG DEBU DBG FINE') },
  { severity: 'info',    letter: 'I', number: 30, isInGlog: true, names: words('INFO INF INFORMATION NOTICE') },
  { severity: 'warning', letter: 'W', number: 40, isInGlog: true, names: words('WARN WARNING WRN') },
  { severity: 'error',   letter: 'E', number: 50, isInGlog: true, names: words('ERROR ERRO EROR ERR SEVERE') },
  { severity: 'error',   letter: 'F', number: 60, isInGlog: true,
    names: words('FATAL FATA FTL CRITICAL CRIT CRT ALERT EMERG EMERGENCY PANIC') },
];

/** Unless they are in capitals, these are as likely a cell of data or a key in a file of settings. */
export const AMBIGUOUS_LEVEL_NAMES = words('VERBOSE FINE INF INFORMATION ERR CRT ALERT EMERGENCY PANIC');

export const LEVEL_NAMES = LEVELS.flatMap(({ names }) => names);
export const UNAMBIGUOUS_LEVEL_NAMES = LEVEL_NAMES.filter((name) => !AMBIGUOUS_LEVEL_NAMES.includes(name));
export const LEVEL_LETTERS = lettersOf(LEVELS);
export const GLOG_LETTERS = lettersOf(LEVELS.filter(({ isInGlog }) => isInGlog));

const SEVERITY_BY_SPELLING = new Map(
  LEVELS.flatMap(({ severity, names, letter, number }) =>
    [...names, letter, String(number)].map((spelling) => [spelling, severity] as const),
  ),
);

/** Takes a level's name or letter in any case, or its number. */
export function severityOfLevel(spelling: string): Severity | undefined {
  return SEVERITY_BY_SPELLING.get(spelling.toUpperCase());
}

function lettersOf(levels: readonly Level[]): string {
  return levels.map(({ letter }) => letter).join('');
}
