// From packed bytes to a series of entries, whatever the format and the compression around it.
import { grouped } from '../../support/counting';
import { InputError } from '../../support/inputError';
import { closeStore, copiesOf, type ByteStore } from '../sources/byteStore';
import { checkSpooledSize, spool } from '../sources/spool';
import { decompress, unpackers } from './compression';
import { isFinderMetadata, pathOf, type Entry } from './containers/entry';
import { UnpackingError } from './failures';
import { ARCHIVE_START_SIZE, archiveFormatOf, compressionOf, type ArchiveFormat, type Compression } from './magic';
import { paced } from './paced';
import type { Unpacking } from './unpacking';

export const MAX_ENTRIES = 200_000;
/** Names are held in memory, and long ones compress well. */
const MAX_NAME_MEGABYTES = 64;

export interface Packaging {
  readonly format: ArchiveFormat;
  readonly compression?: Compression;
}

/** Gives nothing for what is no archive, or is damaged before it shows that it is one. */
export async function packagingOf(packed: ByteStore, signal?: AbortSignal): Promise<Packaging | undefined> {
  const plainFormat = archiveFormatOf(packed);
  if (plainFormat) return { format: plainFormat };
  const compression = compressionOf(packed);
  if (!compression) return undefined;
  let bytes = Buffer.alloc(0);
  try {
    for await (const chunk of decompress(packed, compression, { signal })) {
      bytes = Buffer.concat([bytes, chunk.subarray(0, ARCHIVE_START_SIZE)]);
      if (bytes.length >= ARCHIVE_START_SIZE) break;
    }
  } catch (error) {
    if (!(error instanceof UnpackingError)) throw error;
  }
  const format = archiveFormatOf({ name: packed.name, size: bytes.length, bytes });
  return format && { format, compression };
}

/** Each `name` is a normalised path. Throws an `InputError` at a limit, and anything if the archive cannot be read on. */
export async function* entriesOf(packed: ByteStore, packaging: Packaging, unpacking: Unpacking): AsyncGenerator<Entry> {
  let [count, claimedSize, nameSize] = [0, 0, 0];
  for await (const entry of storedEntries(packed, packaging, unpacking)) {
    unpacking.signal?.throwIfAborted();
    if (++count > MAX_ENTRIES) throw new InputError(`${packed.name}: has more than ${grouped(MAX_ENTRIES)} entries`);
    if ((nameSize += entry.name.length) > MAX_NAME_MEGABYTES * 2 ** 20)
      throw new InputError(`${packed.name}: has more than ${MAX_NAME_MEGABYTES} MB of names`);
    checkSpooledSize(packed.name, (claimedSize += entry.size));
    const name = pathOf(entry.name);
    if (isFinderMetadata(name) || (name === '' && entry.kind === 'folder')) continue;
    // What was packed from a pipe may have no name.
    yield { ...entry, name: name || '-' };
  }
}

async function* storedEntries(
  packed: ByteStore,
  { format, compression }: Packaging,
  { signal, onTrailingBytes }: Unpacking,
): AsyncGenerator<Entry> {
  const unpacking = { signal, onTrailingBytes };
  const chunks = compression ? decompress(packed, compression, unpacking) : paced(copiesOf(packed), signal);
  if (format === 'tar') return yield* unpackers().tarEntries(limited(packed.name, chunks));
  // The other formats are read from their end.
  const store = compression ? await spool(packed.name, chunks) : packed;
  try {
    yield* format === 'zip' ? unpackers().zipEntries(store, unpacking) : unpackers().sevenZipEntries(store, unpacking);
  } finally {
    if (store !== packed) closeStore(store);
  }
}

/** The sizes that entries claim do not bound the padding around them. */
async function* limited(name: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    checkSpooledSize(name, (size += chunk.length));
    yield chunk;
  }
}
