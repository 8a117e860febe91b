// Reads the v7, ustar, GNU and pax formats of tar.
// tar-stream 3.3 knows no sparse files, and libarchive-wasm 1.2 needs the whole archive in memory.
import { decodeName } from '../../../support/fileNames';
import { Damaged, Unsupported } from '../failures';
import type { Chunks } from '../unpacking';
import { ChunkReader } from './chunkReader';
import type { Entry } from './entry';
import { addRecords, decimal, type PaxRecords } from './pax';
import { FIELDS, hasValidChecksum, numberIn, TAR_BLOCK_SIZE, textIn } from './tarHeader';
import { expanded, paxSparse, readOldSparse } from './tarSparse';

const KINDS: Partial<Record<string, Entry['kind']>> = {
  '': 'file',
  '0': 'file',
  '1': 'hardLink',
  '2': 'link',
  '3': 'character special file',
  '4': 'block special file',
  '5': 'folder',
  '6': 'fifo',
  '7': 'file',
  D: 'folder',
  S: 'file',
};

/** A hard link and a folder may have a size, but no content follows them. */
const TYPES_WITHOUT_CONTENT = ['1', '5'];
/** Headers that describe the next entry: GNU's long names by the pax keys that they match, and pax headers. */
const LONG_NAME_KEYS: Partial<Record<string, string>> = { L: 'path', K: 'linkpath' };
const PAX_TYPES = ['x', 'X'];
/** Headers that describe the whole archive: a global pax header, such as git's commit, and a volume label. */
const ARCHIVE_TYPES = ['g', 'V'];

/** Limits the extra headers of one entry, since they are held in memory. */
const MAX_METADATA_MEGABYTES = 16;

/** pixz puts a list of the files after the end of the archive. */
const PIXZ_INDEX_MAGIC = Buffer.from('a64c322ed614aedb', 'hex');

/** Reads the stream to its end, so that the checksums of a compression around it are verified. */
export async function* tarEntries(chunks: AsyncIterator<Uint8Array>): AsyncGenerator<Entry, void> {
  const reader = new ChunkReader(chunks);
  try {
    for (let next; (next = await readHeaders(reader));) {
      const { entry, end } = await entryOf(next.header, next.records, reader);
      yield entry;
      await reader.skipTo(padded(end));
    }
    await readPadding(reader);
  } finally {
    await reader.close();
  }
}

/** Reads the headers of the next entry. Undefined at the end-of-archive marker. */
async function readHeaders(reader: ChunkReader): Promise<{ header: Buffer; records: PaxRecords } | undefined> {
  const records: PaxRecords = new Map();
  for (const start = reader.position; ;) {
    const header = await reader.take(TAR_BLOCK_SIZE);
    if (records.size === 0 && !header.some(Boolean)) return undefined;
    if (!hasValidChecksum(header)) throw new Damaged('incorrect header checksum');
    const type = textIn(header, FIELDS.type).toString('latin1');
    const key = LONG_NAME_KEYS[type];
    if (!key && !PAX_TYPES.includes(type) && !ARCHIVE_TYPES.includes(type)) return { header, records };
    const size = numberIn(header, FIELDS.size);
    if (reader.position + size - start > MAX_METADATA_MEGABYTES * 2 ** 20)
      throw new Unsupported(`a header of over ${MAX_METADATA_MEGABYTES} MB`);
    const content = (await reader.take(padded(size))).subarray(0, size);
    if (key) records.set(key, [textIn(content)]);
    else if (PAX_TYPES.includes(type)) addRecords(records, content);
  }
}

async function entryOf(
  header: Buffer,
  records: PaxRecords,
  reader: ChunkReader,
): Promise<{ entry: Entry; end: number }> {
  const valueOf = (key: string): Buffer | undefined => records.get(key)?.at(-1);
  const type = textIn(header, FIELDS.type).toString('latin1');
  const name = decodeName(valueOf('GNU.sparse.name') ?? valueOf('path') ?? nameIn(header));
  const ownSize = TYPES_WITHOUT_CONTENT.includes(type) ? 0 : numberIn(header, FIELDS.size);
  const storedSize = records.has('size') ? decimal(valueOf('size')) : ownSize;
  const sparse = type === 'S' ? await readOldSparse(header, reader) : paxSparse(records);
  const end = reader.position + storedSize;
  const size = sparse?.size ?? storedSize;
  // The v7 format marks a folder only by its slash.
  const kind = KINDS[type] === 'file' && name.endsWith('/') && size === 0 ? 'folder' : KINDS[type];

  function content(): Chunks {
    if (!kind) throw new Unsupported(`the entry type ${JSON.stringify(type)}`);
    if (kind === 'link' || kind === 'hardLink') return [valueOf('linkpath') ?? textIn(header, FIELDS.linkName)];
    return sparse ? expanded(sparse, reader, end) : reader.stream(storedSize);
  }
  return { entry: { name, kind: kind ?? 'file', size, content }, end };
}

/** Only ustar has a name prefix. The GNU format, which has another magic string, keeps other fields there. */
function nameIn(header: Buffer): Buffer {
  const [prefix, name] = [textIn(header, FIELDS.prefix), textIn(header, FIELDS.name)];
  const hasPrefix = prefix.length > 0 && textIn(header, FIELDS.magic).toString('latin1') === 'ustar';
  return hasPrefix ? Buffer.concat([prefix, Buffer.from('/'), name]) : name;
}

async function readPadding(reader: ChunkReader): Promise<void> {
  if (!(await reader.skipUntil((chunk) => chunk.findIndex(Boolean)))) return;
  for (const expected of PIXZ_INDEX_MAGIC)
    if ((await reader.peek())[0] === expected) await reader.take(1);
    else throw new Unsupported('data after its end-of-archive marker');
  await reader.skipUntil(() => -1);
}

function padded(size: number): number {
  return Math.ceil(size / TAR_BLOCK_SIZE) * TAR_BLOCK_SIZE;
}
