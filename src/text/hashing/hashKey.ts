import { randomFillSync } from 'node:crypto';
import { createTextKernel, type TextKernel } from './kernel';

/** A text kernel and its hash key. Symbols can be compared only if they come from the same hasher. */
export interface Hasher {
  readonly kernel: TextKernel;
  readonly key: Uint8Array;
}

export function createHasher(): Hasher {
  const kernel = createTextKernel();
  return { kernel, key: createHashKey(kernel) };
}

/** A random key for the line hash, so that no file can be crafted to cause collisions. */
export function createHashKey(kernel: TextKernel): Uint8Array {
  return randomFillSync(new Uint8Array(kernel.KEY_SIZE.value));
}
