import { printable } from '../support/quoting';

/** The exit codes of GNU diff, whose word for an error is "trouble". */
export const ExitCode = { same: 0, different: 1, trouble: 2 } as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

export const NAME = 'approxdiff';

/** Prints one line on standard error. */
export function complain(message: string): void {
  console.error('%s: %s', NAME, printable(message));
}
