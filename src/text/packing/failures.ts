// Why packed data cannot be read. The unpackers are a bundle of their own, so errors are told apart by name, not class.
import { InputError } from '../../support/inputError';

export class Truncated extends Error {
  override readonly name = 'Truncated';
}

export class Damaged extends Error {
  override readonly name = 'Damaged';
}

/** Valid data that we cannot read. The message names the feature, such as "encryption". */
export class Unsupported extends Error {
  override readonly name = 'Unsupported';
}

/** An `InputError` comes from one of our limits or from a failed read, and does not mean that the data is damaged. */
export function isInputError(error: unknown): error is Error {
  return (error as Error).name === 'InputError';
}

export function isTruncation(error: unknown): boolean {
  return (error as Error).name === 'Truncated';
}

/** `what` is the subject of the message, such as "gzip data". */
export function packingFailure(name: string, what: string, error: unknown): InputError {
  const { name: kind, message } = error as Error;
  if (isInputError(error)) return error instanceof InputError ? error : new InputError(message);
  if (kind === 'Truncated') return new UnpackingError(`${name}: the ${what} is truncated`);
  if (kind === 'Unsupported') return new UnpackingError(`${name}: the ${what} uses ${message}, which is not supported`);
  // A RangeError is a field that points outside its buffer, and its message would mean nothing to a user.
  return new UnpackingError(`${name}: the ${what} is damaged (${kind === 'RangeError' ? 'invalid field' : message})`);
}

/** An error in the packed data itself. Content read before it, and the other entries of an archive, remain usable. */
export class UnpackingError extends InputError {}
