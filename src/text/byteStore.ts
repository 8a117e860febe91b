import { readSync } from 'node:fs';
import { InputError, readFailure } from './inputError';

/** The text of one side, readable at any offset. Plain data, and a descriptor holds in every thread of the process. */
export type ByteStore = { readonly name: string; readonly size: number } & (
  { readonly descriptor: number } | { readonly bytes: Uint8Array }
);

/** Fills `target` from `position`, or as much of it as the store has left, and returns the filled part. */
export function readBytes(store: ByteStore, position: number, target: Uint8Array): Uint8Array {
  const wanted = target.subarray(0, Math.min(target.length, store.size - position));
  if ('bytes' in store) {
    wanted.set(store.bytes.subarray(position, position + wanted.length));
    return wanted;
  }
  try {
    for (let filled = 0; filled < wanted.length;) {
      const count = readSync(store.descriptor, wanted, filled, wanted.length - filled, position + filled);
      if (count === 0) throw new InputError(`${store.name}: the file became shorter while it was being compared`);
      filled += count;
    }
    return wanted;
  } catch (error) {
    throw readFailure(store.name, error);
  }
}
