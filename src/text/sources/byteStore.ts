import { closeSync, fstatSync, readSync, statSync } from 'node:fs';
import { systemPath } from '../../support/fileNames';
import { InputError, readFailure } from '../../support/inputError';
import { BLOCK_SIZE, BLOCK_WORDS, recordOrVerify, type BlockChecksums } from './blockChecksums';
import { cachedDescriptor, closeCachedDescriptor } from './descriptorCache';

/** The bytes of one side, readable at any offset. Plain data that can cross threads, since they share descriptors. */
export type ByteStore = MemoryStore | FileStore;

interface Sized {
  readonly name: string;
  readonly size: number;
  /** Another store owns its file, and closes it. */
  readonly isBorrowed?: boolean;
}

interface MemoryStore extends Sized {
  readonly bytes: Uint8Array;
}

/** The bytes of a file, from `start` on. */
type FileStore = Sized & { readonly checksums?: BlockChecksums; readonly start?: number } & (
    | { readonly descriptor: number }
    // Opened for each burst of reads. If another file takes the path, the checksums reveal it.
    | { readonly path: string }
  );

export type PathStore = FileStore & { readonly path: string };

/** A chunk fits in the CPU cache, and takes a few milliseconds at most to decode. */
const CHUNK_SIZE = 256 * 1024;

/** Scratch space for the whole blocks whose checksums a read verifies. */
const blocks = new Uint8Array(CHUNK_SIZE);

/** A view of a range of a store, by default all of it. It is valid until the store is closed. */
export function partOf(store: ByteStore, start = 0, size = store.size): ByteStore {
  const { name } = store;
  if ('bytes' in store) return { name, size, bytes: store.bytes.subarray(start, start + size) };
  if (size === store.size) return { ...store, isBorrowed: true };
  // The checksums are dropped, since their blocks count from the start of the whole file.
  const file = 'path' in store ? { path: store.path } : { descriptor: store.descriptor };
  return { name, size, ...file, start: (store.start ?? 0) + start, isBorrowed: true };
}

export function closeStore(store: ByteStore): void {
  if (store.isBorrowed) return;
  if ('descriptor' in store) closeSync(store.descriptor);
  if ('path' in store) closeCachedDescriptor(store.path);
}

/** Whether the path leads to the store's own file, which may have been renamed since it was opened. */
export function isStoredAt(store: ByteStore, path: string): boolean {
  const named = statSync(systemPath(path), { bigint: true, throwIfNoEntry: false });
  if (!named?.ino || 'bytes' in store) return false;
  const own =
    'path' in store
      ? statSync(systemPath(store.path), { bigint: true, throwIfNoEntry: false })
      : fstatSync(store.descriptor, { bigint: true });
  return named.dev === own?.dev && named.ino === own.ino;
}

export function startsWith(store: ByteStore, prefix: Uint8Array): boolean {
  return readBytes(store, 0, Buffer.alloc(prefix.length)).equals(prefix);
}

/** Each chunk is overwritten by the next. `usableLength` may shorten a chunk, and the rest then starts the next one. */
export function* chunksOf(store: ByteStore, usableLength?: (chunk: Buffer) => number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, store.size));
  for (let position = 0; position < store.size;) {
    const chunk = readBytes(store, position, buffer);
    const length = usableLength && position + chunk.length < store.size ? usableLength(chunk) : chunk.length;
    yield chunk.subarray(0, length);
    position += length;
  }
}

/** Like `chunksOf`, but each chunk is a copy that stays valid. */
export function* copiesOf(store: ByteStore): Generator<Buffer> {
  for (const chunk of chunksOf(store)) yield Buffer.from(chunk);
}

/** Fills `target` from `position`, or as much of it as the store has left, and returns the filled part. */
export function readBytes<Bytes extends Uint8Array>(store: ByteStore, position: number, target: Bytes): Bytes {
  const wanted = target.subarray(0, Math.min(target.length, store.size - position)) as Bytes;
  if ('bytes' in store) wanted.set(store.bytes.subarray(position, position + wanted.length));
  else if (store.checksums) fillVerified(store, store.checksums, position, wanted);
  else fill(store, position, wanted);
  return wanted;
}

function fillVerified(store: FileStore, checksums: BlockChecksums, position: number, target: Uint8Array): void {
  for (let filled = 0; filled < target.length;) {
    const start = position + filled - ((position + filled) % BLOCK_SIZE);
    const wanted = Math.min(position + target.length - start, blocks.length);
    const padded = Math.ceil(wanted / BLOCK_SIZE) * BLOCK_SIZE;
    const length = Math.min(padded, store.size - start);
    fill(store, start, blocks.fill(0, length, padded).subarray(0, length));
    for (let at = 0; at < padded; at += BLOCK_SIZE)
      if (!recordOrVerify(checksums, (start + at) / BLOCK_SIZE, new Int32Array(blocks.buffer, at, BLOCK_WORDS)))
        throw new InputError(`${store.name}: the file was rewritten while it was being compared`);
    const part = blocks.subarray(position + filled - start, wanted);
    target.set(part, filled);
    filled += part.length;
  }
}

function fill(store: FileStore, position: number, target: Uint8Array): void {
  const { name } = store;
  try {
    const descriptor = 'path' in store ? cachedDescriptor(store.path) : store.descriptor;
    for (let filled = 0; filled < target.length;) {
      const count = readSync(
        descriptor,
        target,
        filled,
        target.length - filled,
        (store.start ?? 0) + position + filled,
      );
      if (count === 0) throw new InputError(`${name}: the file became shorter while it was being compared`);
      filled += count;
    }
  } catch (error) {
    throw readFailure(name, error);
  }
}
