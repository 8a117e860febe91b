import { statSync } from 'node:fs';
import { systemPath } from '../../support/fileNames';
import { unlessUnreadable } from '../../support/inputError';
import { closeCachedDescriptor } from './descriptorCache';
import { isStoredAt, readBytes, type ByteStore } from './byteStore';
import { BLOCK_SIZE, createBlockChecksums } from './blockChecksums';

/**
 * Extends the store of a checksummed file by the bytes that have been appended to it. Undefined if the file has been
 * replaced, has not grown, or has a changed first or last block. The other blocks are verified when they are read.
 */
export function grownFile(store: ByteStore, path: string): ByteStore | undefined {
  if ('bytes' in store || !store.checksums) return undefined;
  closeCachedDescriptor(path);
  const size = statSync(systemPath(path), { throwIfNoEntry: false })?.size ?? 0;
  if (size <= store.size || !isStoredAt(store, path)) return undefined;
  if (!unlessUnreadable(() => [0, store.size - 1].map((at) => readBytes(store, at, new Uint8Array(1)))))
    return undefined;
  const checksums = createBlockChecksums(size);
  checksums.set(store.checksums.subarray(0, Math.floor(store.size / BLOCK_SIZE)));
  return { ...store, size, checksums };
}
