// From packed bytes to a series of entries, whatever the format and the compression around it.
import { formatCount } from '../../support/counting';
import { InputError } from '../../support/inputError';
import { closeStore, copiesOf, type ByteStore } from '../sources/byteStore';
import { checkSpooledSize, spool } from '../sources/spool';
import { decompress, unpackers } from './compression';
import { isFinderMetadata, pathOf, type Entry } from './containers/entry';
import { UnpackingError } from './failures';
import { ARCHIVE_START_SIZE, archiveFormatOf, compressionOf, type ArchiveFormat, type Compression } from './magic';
import { paced } from './paced';
import type { UnpackOptions } from './unpacking';

export const MAX_ENTRIES = 200_000;
/** Entry names are held in memory, and a small archive can hold a great deal of them, since they compress well. */
const MAX_NAME_MEGABYTES = 64;

export interface Packaging {
  readonly format: ArchiveFormat;
  readonly compression?: Compression;
}

/** Undefined if the data is not an archive, or is damaged before its format can be recognised. */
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

/** Each `name` is a normalised path. Throws an `InputError` at a limit, and any error if the rest cannot be read. */
export async function* entriesOf(
  packed: ByteStore,
  packaging: Packaging,
  options: UnpackOptions,
): AsyncGenerator<Entry> {
  let [count, claimedSize, nameSize] = [0, 0, 0];
  for await (const entry of storedEntries(packed, packaging, options)) {
    options.signal?.throwIfAborted();
    if (++count > MAX_ENTRIES)
      throw new InputError(`${packed.name}: has more than ${formatCount(MAX_ENTRIES)} entries`);
    if ((nameSize += entry.name.length) > MAX_NAME_MEGABYTES * 2 ** 20)
      throw new InputError(`${packed.name}: has more than ${MAX_NAME_MEGABYTES} MB of names`);
    checkSpooledSize(packed.name, (claimedSize += entry.size));
    const name = pathOf(entry.name);
    if (isFinderMetadata(name) || (name === '' && entry.kind === 'folder')) continue;
    // An entry that was packed from a pipe may have no name.
    yield { ...entry, name: name || '-' };
  }
}

async function* storedEntries(
  packed: ByteStore,
  { format, compression }: Packaging,
  { signal, onTrailingBytes }: UnpackOptions,
): AsyncGenerator<Entry> {
  const options = { signal, onTrailingBytes };
  const chunks = compression ? decompress(packed, compression, options) : paced(copiesOf(packed), signal);
  if (format === 'tar') return yield* unpackers().tarEntries(limited(packed.name, chunks));
  // zip and 7z have their directory at the end, so they need random access.
  const store = compression ? await spool(packed.name, chunks) : packed;
  try {
    yield* format === 'zip' ? unpackers().zipEntries(store, options) : unpackers().sevenZipEntries(store, options);
  } finally {
    if (store !== packed) closeStore(store);
  }
}

/** Limits the size of the whole tar stream, since the sizes that its entries claim do not include padding. */
async function* limited(name: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    checkSpooledSize(name, (size += chunk.length));
    yield chunk;
  }
}
