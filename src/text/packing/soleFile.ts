// An archive of exactly one regular file stands for that file.
import { closeStore, type ByteStore } from '../sources/byteStore';
import { spool } from '../sources/spool';
import { entriesOf, type Packaging } from './archiveEntries';
import { packingFailure } from './failures';
import { paced } from './paced';
import type { UnpackOptions } from './unpacking';

/**
 * Undefined unless the archive holds one regular file and otherwise only folders. `check` may throw to refuse the file.
 */
export async function unpackSoleFile(
  packed: ByteStore,
  packaging: Packaging,
  options: UnpackOptions,
  check: (start: ByteStore) => void,
): Promise<ByteStore | undefined> {
  let store: ByteStore | undefined;
  try {
    // Counting the files first avoids unpacking in vain, but a compressed archive would be decompressed twice.
    if (!packaging.compression && !(await hasSoleFile(packed, packaging, options))) return undefined;
    for await (const entry of entriesOf(packed, packaging, options)) {
      if (entry.kind === 'folder') continue;
      if (store || entry.kind !== 'file') return undefined;
      store = await spool(packed.name, paced(entry.content(), options.signal), check);
    }
    if (store) check(store);
    const result = store;
    store = undefined;
    return result;
  } catch (error) {
    options.signal?.throwIfAborted();
    throw packingFailure(packed.name, `${packaging.format} archive`, error);
  } finally {
    if (store) closeStore(store);
  }
}

async function hasSoleFile(packed: ByteStore, packaging: Packaging, { signal }: UnpackOptions): Promise<boolean> {
  let files = 0;
  for await (const { kind } of entriesOf(packed, packaging, { signal }))
    if (kind !== 'folder' && (kind !== 'file' || ++files > 1)) return false;
  return files === 1;
}
