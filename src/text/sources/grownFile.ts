import { statSync } from 'node:fs';
import { systemPath } from '../../support/fileNames';
import { unlessUnreadable } from '../../support/inputError';
import { closeBriefDescriptor } from './briefDescriptors';
import { isStoredAt, readBytes, type ByteStore } from './byteStore';
import { BLOCK_SIZE, createSeals } from './seals';

/**
 * A sealed file with what has been appended to it. Nothing if it has been replaced, is no longer, or has another first
 * or last block. The blocks between those are held to their seals whenever they are read.
 */
export function grownFile(store: ByteStore, path: string): ByteStore | undefined {
  if ('bytes' in store || !store.seals) return undefined;
  closeBriefDescriptor(path);
  const size = statSync(systemPath(path), { throwIfNoEntry: false })?.size ?? 0;
  if (size <= store.size || !isStoredAt(store, path)) return undefined;
  if (!unlessUnreadable(() => [0, store.size - 1].map((at) => readBytes(store, at, new Uint8Array(1)))))
    return undefined;
  const seals = createSeals(size);
  seals.set(store.seals.subarray(0, Math.floor(store.size / BLOCK_SIZE)));
  return { ...store, size, seals };
}
