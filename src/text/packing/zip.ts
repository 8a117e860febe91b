import { isUtf8 } from 'node:buffer';
import { getFileNameLowLevel, openPromise, type Entry as ZipEntry, type ZipFile } from 'yauzl';
import { crc32 } from './checksum';
import type { Entry } from './entry';

/** Unix keeps a file's mode in the upper half of its attributes. */
const FILE_TYPE_SHIFT = 28;
const LINK_TYPE = 0xa;
const UTF8_FLAG = 0x800;

export async function* zipEntries(path: string): AsyncGenerator<Entry> {
  // Decoding a name also refuses the whole archive for one such as `../x`, which does no harm here.
  const zip = await openPromise(path, { autoClose: false, decodeStrings: false });
  try {
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      const isLink = entry.externalFileAttributes >>> FILE_TYPE_SHIFT === LINK_TYPE;
      const kind = name.endsWith('/') ? 'folder' : isLink ? 'link' : 'file';
      const content: Entry['content'] = () => contentOf(zip, entry, name);
      yield { name, kind, size: entry.uncompressedSize, content };
    }
  } finally {
    zip.close();
  }
}

/** The zip programs of Linux and macOS write UTF-8 without setting its flag. */
function nameOf({ generalPurposeBitFlag: flags, fileNameRaw: bytes, extraFields }: ZipEntry): string {
  return getFileNameLowLevel(isUtf8(bytes) ? flags | UTF8_FLAG : flags, bytes, extraFields, false);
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
