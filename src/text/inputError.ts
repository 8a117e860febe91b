/** Trouble with what the user gave us. The message is one line, names the file and the cause, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
