import { getFileNameLowLevel, openPromise, type Entry as ZipEntry, type ZipFile } from 'yauzl';
import { crc32 } from './checksum';
import type { Entry } from './entry';

/** Unix keeps a file's mode in the upper half of its attributes. */
const FILE_TYPE_SHIFT = 28;
const LINK_TYPE = 0xa;

export async function* zipEntries(path: string): AsyncGenerator<Entry> {
  // Decoding a name also refuses the whole archive for one such as `../x`, which does no harm here.
  const zip = await openPromise(path, { autoClose: false, decodeStrings: false });
  try {
    for await (const entry of zip.eachEntry()) {
      const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
      const isLink = entry.externalFileAttributes >>> FILE_TYPE_SHIFT === LINK_TYPE;
      const kind = name.endsWith('/') ? 'folder' : isLink ? 'link' : 'file';
      const content: Entry['content'] = () => contentOf(zip, entry, name);
      yield { name, kind, size: entry.uncompressedSize, content };
    }
  } finally {
    zip.close();
  }
}

async function* contentOf(zip: ZipFile, entry: ZipEntry, name: string): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted()) throw new Error(`or encrypted, at ${name}`);
  let checksum = 0;
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new Error(`incorrect data check in ${name}`);
}
