import { closeSync, constants, createReadStream, fstatSync, openSync } from 'node:fs';
import { addAbortSignal, type Readable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import { closeStore, type ByteStore, type PathStore } from './byteStore';
import { sniffEncoding } from '../encodings/sniff';
import { isGzip, unpack } from './gzip';
import { InputError, readFailure } from '../../support/inputError';
import { createSeals } from './seals';
import type { FileSource, Source } from './source';
import { spool } from './spool';

export interface OpenedSource {
  readonly store: ByteStore;
  readonly compressed: boolean;
  /** A sealed file as it lies on disk, packed or not. */
  readonly original?: PathStore;
}

/** From what a user names to its unpacked bytes. Close the store with `closeStore`. */
export async function openSource(source: Source, signal?: AbortSignal): Promise<OpenedSource> {
  const store = await openRaw(source, signal);
  let compressed = true;
  try {
    compressed = isGzip(store);
    return { store: compressed ? await unpack(store, signal) : store, compressed, original: originalOf(source, store) };
  } finally {
    if (compressed) closeStore(store);
  }
}

function originalOf(source: Source, store: ByteStore): PathStore | undefined {
  if (source.kind !== 'file' || 'bytes' in store || !store.seals) return undefined;
  return { name: store.name, size: store.size, path: source.path, seals: store.seals };
}

async function openRaw(source: Source, signal?: AbortSignal): Promise<ByteStore> {
  const { name } = source;
  if (source.kind === 'bytes') return { name, size: source.bytes.length, bytes: source.bytes };
  const opened = source.kind === 'stdin' ? process.stdin : await openFile(source);
  if (!('pipe' in opened)) return opened;
  return spool(name, signal ? addAbortSignal(signal, opened) : opened, (start) => {
    if (!isGzip(start)) sniffEncoding(start);
  });
}

/** A regular file's size is fixed here, so what is appended to a live log later is left out. */
async function openFile({ name, path, sealed, staysClosed }: FileSource): Promise<ByteStore | Readable> {
  let fd: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new InputError(`${name}: is a directory`);
    const { size } = stats;
    if (size > 0 && stats.isFile()) {
      const seals = sealed ? createSeals(size) : undefined;
      if (!seals || !staysClosed) return { name, size, descriptor: fd, seals };
      closeSync(fd);
      return { name, size, path, seals };
    }
    // Devices and the files of /proc claim to be empty whether they are or not.
    if (!stats.isFIFO()) return createReadStream(path, { fd });
    // A thread closes what it has opened as it ends, and would close the socket's descriptor a second time.
    if (!isMainThread) throw new InputError(`${name}: is a pipe; save its content to a file first`);
    // A socket waits in the event loop, where it can be cancelled.
    const { Socket } = await import('node:net');
    return new Socket({ fd, readable: true, writable: false });
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    throw readFailure(name, error);
  }
}
