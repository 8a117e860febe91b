import { InputError } from './inputError';

/** The engine has no code for it, only wordings: one for arrays, and several for WebAssembly. */
const ALLOCATION_FAILED = /allocation failed|out of memory/i;

const CODES = ['ERR_MEMORY_ALLOCATION_FAILED', 'ERR_WORKER_OUT_OF_MEMORY'];

/** Turns a failed allocation into an `InputError` about the two named files. Other errors stay as they are. */
export function memoryFailure(nameA: string, nameB: string, error: unknown): unknown {
  if (!isOutOfMemory(error)) return error;
  return new InputError(`not enough memory to compare ${nameA} and ${nameB}`, { cause: error });
}

function isOutOfMemory(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { name, message, code = '' } = error as NodeJS.ErrnoException;
  return CODES.includes(code) || (name === 'RangeError' && ALLOCATION_FAILED.test(message));
}
