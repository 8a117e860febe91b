import { getSystemErrorMap } from 'node:util';
import { messageOf } from './errors';

/** An error in the user's input. The message is one line that names the file and the cause, and is shown unchanged. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export class BinaryFileError extends InputError {}

/** Turns an error of the operating system into an `InputError` about the named file. Other errors stay as they are. */
export function readFailure(name: string, error: unknown): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  const description = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return description ? new InputError(`${name}: ${description}`, { cause: error }) : error;
}

/** One line on why two files could not be compared. An `InputError` names its file; other errors get both names. */
export function describeFailure(a: { name: string }, b: { name: string }, error: unknown): string {
  return error instanceof InputError ? error.message : `cannot compare ${a.name} and ${b.name}: ${messageOf(error)}`;
}

/**
 * Runs an optional step that reads lines, and gives undefined on an `InputError`. A file that has changed on disk is
 * reported elsewhere, and must not make the whole comparison fail.
 */
export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
