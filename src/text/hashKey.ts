import { randomFillSync } from 'node:crypto';
import type { TextKernel } from './kernel';

/** A new secret for the line hash, so that no file can be made to collide. */
export function createHashKey(kernel: TextKernel): Uint8Array {
  return randomFillSync(new Uint8Array(kernel.KEY_SIZE.value));
}
