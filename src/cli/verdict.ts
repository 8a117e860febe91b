import { complain, ExitCode } from './exitCode';

/**
 * The exit status of a command, which fails closed: it is 0 only once a comparison has begun, every one that has begun
 * has finished, and none has found a difference or met trouble.
 */
export class Verdict {
  private worst?: ExitCode;
  private unfinished = 0;

  get exitCode(): ExitCode {
    const { worst = ExitCode.trouble, unfinished } = this;
    return worst === ExitCode.same && unfinished > 0 ? ExitCode.trouble : worst;
  }

  /** Returns the function that finishes it. Call that before printing the result, as a reader may leave early. */
  begin(): (code: ExitCode) => void {
    this.unfinished++;
    return (code) => {
      this.unfinished--;
      this.note(code);
    };
  }

  note(code: ExitCode): void {
    if (code >= (this.worst ?? ExitCode.same)) this.worst = code;
  }

  noteTrouble(message: string): void {
    complain(message);
    this.note(ExitCode.trouble);
  }
}

/** Reports what was left unread. A difference stands all the same, but finding none in a part proves nothing. */
export function exitCodeOf(differs: boolean, unread: string | undefined): ExitCode {
  if (unread !== undefined) complain(unread);
  if (differs) return ExitCode.different;
  return unread === undefined ? ExitCode.same : ExitCode.trouble;
}
