import { complain, ExitCode } from './exitCode';

/**
 * The exit status of a command, which fails closed: it is 0 only once a comparison has begun, every one that has begun
 * has finished, and none has found a difference or met an error.
 */
export class ExitStatus {
  private worst?: ExitCode;
  private unfinished = 0;

  get exitCode(): ExitCode {
    const { worst = ExitCode.trouble, unfinished } = this;
    return worst === ExitCode.same && unfinished > 0 ? ExitCode.trouble : worst;
  }

  /**
   * Begins a comparison, and returns the function that finishes it. Call that function before printing the result,
   * since the printing stops if the reader closes the pipe.
   */
  begin(): (code: ExitCode) => void {
    this.unfinished++;
    return (code) => {
      this.unfinished--;
      this.record(code);
    };
  }

  record(code: ExitCode): void {
    if (code >= (this.worst ?? ExitCode.same)) this.worst = code;
  }

  reportError(message: string): void {
    complain(message);
    this.record(ExitCode.trouble);
  }
}

/**
 * `unread` says what could not be read, and is printed. A difference in the rest still gives 1, but no difference there
 * proves nothing and gives 2.
 */
export function exitCodeOf(differs: boolean, unread: string | undefined): ExitCode {
  if (unread !== undefined) complain(unread);
  if (differs) return ExitCode.different;
  return unread === undefined ? ExitCode.same : ExitCode.trouble;
}
