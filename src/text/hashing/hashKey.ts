import { randomFillSync } from 'node:crypto';
import { createTextKernel, type TextKernel } from './kernel';

/** Lines that pass through the same one get symbols of one alphabet. */
export interface Hasher {
  readonly kernel: TextKernel;
  readonly key: Uint8Array;
}

export function createHasher(): Hasher {
  const kernel = createTextKernel();
  return { kernel, key: createHashKey(kernel) };
}

/** A new secret for the line hash, so that no file can be made to collide. */
export function createHashKey(kernel: TextKernel): Uint8Array {
  return randomFillSync(new Uint8Array(kernel.KEY_SIZE.value));
}
