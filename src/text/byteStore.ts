import { closeSync, readSync } from 'node:fs';
import { InputError, readFailure } from './inputError';

/** The text of one side, readable at any offset. Plain data, and a descriptor holds in every thread of the process. */
export type ByteStore = { readonly name: string; readonly size: number } & (
  { readonly descriptor: number } | { readonly bytes: Uint8Array }
);

/** Stays in the cache, and takes a few milliseconds at most to decode. */
const CHUNK_SIZE = 256 * 1024;

export function closeStore(store: ByteStore): void {
  if ('descriptor' in store) closeSync(store.descriptor);
}

export function startsWith(store: ByteStore, prefix: Uint8Array): boolean {
  return readBytes(store, 0, Buffer.alloc(prefix.length)).equals(prefix);
}

/** Each chunk is valid until the next. `usableLength` may leave the end of a chunk for the next one. */
export function* chunksOf(store: ByteStore, usableLength?: (chunk: Buffer) => number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, store.size));
  for (let position = 0; position < store.size;) {
    const chunk = readBytes(store, position, buffer);
    const length = usableLength && position + chunk.length < store.size ? usableLength(chunk) : chunk.length;
    yield chunk.subarray(0, length);
    position += length;
  }
}

/** Fills `target` from `position`, or as much of it as the store has left, and returns the filled part. */
export function readBytes<Bytes extends Uint8Array>(store: ByteStore, position: number, target: Bytes): Bytes {
  const wanted = target.subarray(0, Math.min(target.length, store.size - position)) as Bytes;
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
