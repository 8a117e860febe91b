import { InputError } from '../inputError';

/** V8 gives a failed allocation no error code, only a message: one for arrays, and several for WebAssembly. */
const ALLOCATION_FAILED = /allocation failed|out of memory/i;

/** The editor shows this message too. Its heap cannot be raised, so the advice names the command line. */
export const HEAP_TOO_SMALL =
  'the JavaScript heap is too small for this input; compare it in parts, or raise the limit on the command line, ' +
  'as with NODE_OPTIONS=--max-old-space-size=4096';

/** Turns a failed allocation into an `InputError` about the two named files. Other errors stay as they are. */
export function memoryFailure(nameA: string, nameB: string, error: unknown): unknown {
  if (!isOutOfMemory(error)) return error;
  return new InputError(`not enough memory to compare ${nameA} and ${nameB}`, { cause: error });
}

function isOutOfMemory(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { name, message, code } = error as NodeJS.ErrnoException;
  return code === 'ERR_MEMORY_ALLOCATION_FAILED' || (name === 'RangeError' && ALLOCATION_FAILED.test(message));
}
