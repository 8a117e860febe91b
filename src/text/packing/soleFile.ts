// An archive of exactly one regular file stands for that file.
import { closeStore, type ByteStore } from '../sources/byteStore';
import { spool } from '../sources/spool';
import { entriesOf, type Packaging } from './archiveEntries';
import { packingFailure } from './failures';
import { paced } from './paced';
import type { Unpacking } from './unpacking';

/** Gives nothing unless the archive holds one regular file, and besides it only folders. `check` may refuse that file. */
export async function unpackSoleFile(
  packed: ByteStore,
  packaging: Packaging,
  unpacking: Unpacking,
  check: (start: ByteStore) => void,
): Promise<ByteStore | undefined> {
  let store: ByteStore | undefined;
  try {
    // Within a compression, counting first would unpack everything twice.
    if (!packaging.compression && !(await hasSoleFile(packed, packaging, unpacking))) return undefined;
    for await (const entry of entriesOf(packed, packaging, unpacking)) {
      if (entry.kind === 'folder') continue;
      if (store || entry.kind !== 'file') return undefined;
      store = await spool(packed.name, paced(entry.content(), unpacking.signal), check);
    }
    if (store) check(store);
    const result = store;
    store = undefined;
    return result;
  } catch (error) {
    unpacking.signal?.throwIfAborted();
    throw packingFailure(packed.name, `${packaging.format} archive`, error);
  } finally {
    if (store) closeStore(store);
  }
}

async function hasSoleFile(packed: ByteStore, packaging: Packaging, { signal }: Unpacking): Promise<boolean> {
  let files = 0;
  for await (const { kind } of entriesOf(packed, packaging, { signal }))
    if (kind !== 'folder' && (kind !== 'file' || ++files > 1)) return false;
  return files === 1;
}
