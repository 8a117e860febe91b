import { randomFillSync } from 'node:crypto';
import { createTextKernel } from './kernel';

/** A new secret for the line hash, so that no file can be made to collide. */
export function createHashKey(): Uint8Array {
  return randomFillSync(new Uint8Array(createTextKernel().KEY_SIZE.value));
}
