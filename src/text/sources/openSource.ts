import { addAbortSignal } from 'node:stream';
import { InputError } from '../../support/inputError';
import { decodeStore } from '../encodings/codePages';
import { bomLength, notAText, sniffEncoding } from '../encodings/sniff';
import { unpackArchive } from '../packing/archive';
import { packagingOf } from '../packing/archiveEntries';
import { decompress } from '../packing/compression';
import { compressionOf, isPacked, type ArchiveFormat, type Compression } from '../packing/magic';
import { paced } from '../packing/paced';
import { unpackSoleFile } from '../packing/soleFile';
import type { UnpackOptions, Unread } from '../packing/unpacking';
import { closeStore, copiesOf, partOf, type ByteStore, type PathStore } from './byteStore';
import { openFile } from './openFile';
import type { Source } from './source';
import { spool } from './spool';

/** Limits nested compression and archives, since an archive can be made to contain itself. */
const MAX_LAYERS = 4;

const LF = 10;

export interface OpenedSource {
  readonly store: ByteStore;
  /** The outermost format, if several are nested. */
  readonly compression?: Compression | ArchiveFormat;
  readonly unread?: Unread;
  /** The file as it is on disk, before any unpacking. Only for a checksummed file. */
  readonly original?: PathStore;
}

/** Opens a source and unpacks it. An archive of one file stands for that file. Close the store with `closeStore`. */
export async function openSource(source: Source, signal?: AbortSignal): Promise<OpenedSource> {
  if (source.kind === 'parts') return openParts(source, signal);
  let store = await openRaw(source, signal);
  const original = originalOf(source, store);
  let compression: OpenedSource['compression'];
  let unread: Unread | undefined;
  const options: UnpackOptions = {
    signal,
    onCutOff: () => (unread = 'cutOff'),
    onTrailingBytes: () => (unread ??= 'trailingBytes'),
  };
  try {
    for (let layers = 0, inner; (inner = await unpackLayer(store, options)); layers++) {
      closeStore(store);
      store = inner.store;
      compression ??= inner.format;
      if (layers === MAX_LAYERS)
        throw new InputError(`${store.name}: is packed more than ${MAX_LAYERS} times over, which is not supported`);
    }
    return { store, compression, unread, original };
  } catch (error) {
    closeStore(store);
    throw error;
  }
}

/**
 * Opens a source without unpacking it. A long pipe of binary data that is not packed is refused, since it may never
 * end, unless `admitsBinary` is set.
 */
export async function openRaw(
  source: Source,
  signal?: AbortSignal,
  { admitsBinary = false }: { admitsBinary?: boolean } = {},
): Promise<ByteStore> {
  const { name } = source;
  if (source.kind === 'bytes') return { name, size: source.bytes.length, bytes: source.bytes };
  if (source.kind === 'store') return { ...partOf(source.store), name };
  if (source.kind === 'entry') return openEntry(source, signal);
  if (source.kind === 'parts') return (await openParts(source, signal)).store;
  const opened = source.kind === 'stdin' ? process.stdin : await openFile(source);
  if (!('pipe' in opened)) return opened;
  return spool(name, signal ? addAbortSignal(signal, opened) : opened, admitsBinary ? undefined : refuseBinary);
}

export async function withRaw<Result>(
  source: Source,
  use: (store: ByteStore) => Result | Promise<Result>,
): Promise<Result> {
  const store = await openRaw(source);
  try {
    return await use(store);
  } finally {
    closeStore(store);
  }
}

/** Removes one layer of compression or archive. Undefined for data that is not packed. */
async function unpackLayer(
  packed: ByteStore,
  options: UnpackOptions,
): Promise<{ store: ByteStore; format: Compression | ArchiveFormat } | undefined> {
  const packaging = await packagingOf(packed, options.signal);
  if (packaging) {
    const store = await unpackSoleFile(packed, packaging, options, refuseBinary);
    if (!store) throw notAText(packed.name);
    return { store, format: packaging.format };
  }
  const format = compressionOf(packed);
  return format && { store: await spool(packed.name, decompress(packed, format, options), refuseBinary), format };
}

function refuseBinary(start: ByteStore): void {
  if (!isPacked(start)) sniffEncoding(start);
}

function originalOf(source: Source, store: ByteStore): PathStore | undefined {
  if (source.kind !== 'file' || 'bytes' in store || !store.checksums) return undefined;
  return { name: store.name, size: store.size, path: source.path, checksums: store.checksums };
}

async function openParts(
  { name, parts }: Extract<Source, { kind: 'parts' }>,
  signal?: AbortSignal,
): Promise<OpenedSource> {
  let unread: Unread | undefined;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (const part of parts) {
      const opened = await openSource(part, signal);
      unread ??= opened.unread;
      try {
        yield* paced(wholeLinesOf(opened.store), signal);
      } finally {
        closeStore(opened.store);
      }
    }
  }
  return { store: await spool(name, chunks()), unread };
}

/**
 * One part of a rotated log, ready to be joined to the next: UTF-16 and UTF-32 become UTF-8, a BOM is dropped, and the
 * last line gets a line end.
 */
function* wholeLinesOf(store: ByteStore): Generator<Uint8Array> {
  const [encoding, start] = [sniffEncoding(store), bomLength(store)];
  const text = partOf(store, start, store.size - start);
  let last = LF;
  for (const piece of encoding ? decodeStore(text, encoding) : copiesOf(text)) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    last = bytes.at(-1) ?? last;
    yield bytes;
  }
  if (last !== LF) yield Buffer.of(LF);
}

async function openEntry(
  { name, path, entry: only }: Extract<Source, { kind: 'entry' }>,
  signal?: AbortSignal,
): Promise<ByteStore> {
  const packed = await openRaw({ kind: 'file', name, path }, signal);
  const { store, entries, trouble } = await unpackArchive(packed, { signal, only }).finally(() => closeStore(packed));
  const entry = entries.at(0);
  if (entry && 'store' in entry) return { ...entry.store, name, isBorrowed: false };
  closeStore(store);
  if (!entry) throw new InputError(trouble ?? `${name}: is no longer in the archive`);
  throw new InputError(entry.kind === 'unreadable' ? entry.trouble : `${name}: is a ${entry.type}`);
}
