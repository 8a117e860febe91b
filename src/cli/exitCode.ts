/** The same as diff's. */
export const ExitCode = { same: 0, different: 1, trouble: 2 } as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];
