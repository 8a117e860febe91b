import { closeSync, constants, createReadStream, fstatSync, openSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { addAbortSignal, type Readable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import { InputError, readFailure } from '../../support/inputError';
import { sniffEncoding } from '../encodings/sniff';
import { unpackArchive } from '../packing/archive';
import { compressionOf, decompress, type Compression } from '../packing/compression';
import { closeStore, partOf, type ByteStore, type PathStore } from './byteStore';
import { createSeals } from './seals';
import type { FileSource, Source } from './source';
import { spool } from './spool';

export interface OpenedSource {
  readonly store: ByteStore;
  readonly compression?: Compression;
  /** Bytes after the compressed data were left out. */
  readonly hasTrailingBytes?: boolean;
  /** A sealed file as it lies on disk, packed or not. */
  readonly original?: PathStore;
}

/** From what a user names to its unpacked bytes. Close the store with `closeStore`. */
export async function openSource(source: Source, signal?: AbortSignal): Promise<OpenedSource> {
  const store = await openRaw(source, signal);
  const original = originalOf(source, store);
  let isKept = false;
  try {
    const compression = compressionOf(store);
    isKept = !compression;
    if (!compression) return { store, original };
    let hasTrailingBytes = false;
    const chunks = decompress(store, compression, { signal, onTrailingBytes: () => (hasTrailingBytes = true) });
    return { store: await spool(store.name, chunks, sniffEncoding), compression, hasTrailingBytes, original };
  } finally {
    if (!isKept) closeStore(store);
  }
}

/** The bytes as they are, packed or not. */
export async function openRaw(source: Source, signal?: AbortSignal): Promise<ByteStore> {
  const { name } = source;
  if (source.kind === 'bytes') return { name, size: source.bytes.length, bytes: source.bytes };
  if (source.kind === 'store') return { ...partOf(source.store), name };
  if (source.kind === 'entry') return openEntry(source, signal);
  const opened = source.kind === 'stdin' ? process.stdin : await openFile(source);
  if (!('pipe' in opened)) return opened;
  return spool(name, signal ? addAbortSignal(signal, opened) : opened, (start) => {
    if (!compressionOf(start)) sniffEncoding(start);
  });
}

function originalOf(source: Source, store: ByteStore): PathStore | undefined {
  if (source.kind !== 'file' || 'bytes' in store || !store.seals) return undefined;
  return { name: store.name, size: store.size, path: source.path, seals: store.seals };
}

async function openEntry(
  { name, path, entry }: Extract<Source, { kind: 'entry' }>,
  signal?: AbortSignal,
): Promise<ByteStore> {
  for (const only of [entry, undefined]) {
    const { store, files } = await unpackArchive(name, path, signal, only);
    const file = files.get(entry);
    if (file) return { ...file.store, isBorrowed: false };
    closeStore(store);
  }
  throw new InputError(`${name}: is no longer in the archive`);
}

/** A regular file's size is fixed here, so what is appended to a live log later is left out. */
async function openFile({ name, path, sealed, staysClosed }: FileSource): Promise<ByteStore | Readable> {
  let fd: number | undefined;
  try {
    if (process.platform === 'darwin' && isMainThread && statSync(path).isFIFO()) return readPipeInPool(path);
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

/** On macOS a socket may never see the end of a named pipe (nodejs/node 23220), so a thread of the pool waits for it. */
function readPipeInPool(path: string): Readable {
  const stream = createReadStream(path);
  const stop = stream.destroy.bind(stream);
  // That thread would keep the process alive until a writer came, so one comes and goes.
  stream.destroy = (error): typeof stream => {
    if (stream.pending)
      void open(path, constants.O_RDWR | constants.O_NONBLOCK).then(
        (file) => file.close(),
        () => undefined,
      );
    return stop(error);
  };
  return stream;
}
