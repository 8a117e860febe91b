// Reads 7z archives. libarchive-wasm 1.2 needs the whole archive in memory.
import { partOf, type ByteStore } from '../../sources/byteStore';
import { bzip2Stream } from '../codecs/bzip2';
import { crc32 } from '../codecs/crc32';
import { deflate64 } from '../codecs/deflate64';
import { inflate } from '../codecs/inflate';
import { Input } from '../codecs/input';
import { unfiltered } from '../codecs/xz/filters';
import { lzma, lzma2 } from '../codecs/xz/lzma';
import { Damaged, isTruncation, Truncated, Unsupported } from '../failures';
import { paced } from '../paced';
import type { Chunks, UnpackOptions } from '../unpacking';
import { ChunkReader, joined } from './chunkReader';
import { kindOfMode, type Entry } from './entry';
import { parseHeader, START_HEADER_SIZE, type Coder, type Header, type SolidBlock } from './sevenZipHeader';
import { verified } from './verified';

/** Where the fields of the start header are. Its checksum covers all that follows it. */
const START = { checksum: 8, headerOffset: 12, headerSize: 20, headerChecksum: 28 };
const MAX_HEADER_MEGABYTES = 256;
/** With this attribute, the upper half of the attributes is a Unix mode. */
const HAS_MODE = 0x8000;

const METHODS: Partial<Record<string, (input: Input, coder: Coder) => Chunks>> = {
  '00': (input) => input.stream(input.remaining),
  '21': (input, { properties }) => lzma2(input, properties.readUInt8()),
  '030101': (input, { properties, size }) => lzma(input, properties, size),
  '040108': inflate,
  '040109': deflate64,
  '040202': bzip2Stream,
};

/** Maps the IDs of 7z's filters to xz's IDs for the same filters. */
const FILTERS: Partial<Record<string, number>> = {
  '03': 3,
  '03030103': 4,
  '03030205': 5,
  '03030401': 6,
  '03030501': 7,
  '03030701': 8,
  '03030805': 9,
  '0a': 10,
};

const UNSUPPORTED_CODERS: Partial<Record<string, string>> = {
  '06f10701': 'encryption',
  '030401': 'compression method PPMd',
  '0303011b': 'the BCJ2 filter',
};

export async function* sevenZipEntries(store: ByteStore, options: UnpackOptions): AsyncGenerator<Entry> {
  const { blocks, files = [] } = await readHeader(store, options);
  const contents = contentsOf(store, blocks, options.signal);
  try {
    for (const { name, attributes, kind } of files) {
      const stored = kind === 'content' ? (await contents.next()).value : { size: 0, content: (): Chunks => [] };
      if (!stored) throw new Damaged('invalid header');
      const mode = attributes & HAS_MODE ? attributes >>> 16 : 0;
      yield { name, kind: kind === 'folder' ? kind : kindOfMode(mode, stored.size), ...stored };
    }
    if (!(await contents.next()).done) throw new Damaged('invalid header');
  } finally {
    await contents.return();
  }
}

async function readHeader(store: ByteStore, { onTrailingBytes }: UnpackOptions): Promise<Header> {
  const start = new Input(store).take(START_HEADER_SIZE);
  // 7-Zip fills in the start header last, so zeros there mean an unfinished archive.
  if (!start.subarray(START.checksum).some(Boolean)) throw new Truncated();
  if (crc32(start.subarray(START.headerOffset), 0) !== start.readUInt32LE(START.checksum))
    throw new Damaged('incorrect header checksum');
  const offset = START_HEADER_SIZE + Number(start.readBigUInt64LE(START.headerOffset));
  const size = Number(start.readBigUInt64LE(START.headerSize));
  if (offset + size > store.size) throw new Truncated();
  const input = new Input(partOf(store, offset, store.size - offset));
  const bytes = await headerBytes(input.stream(size), size, start.readUInt32LE(START.headerChecksum));
  input.skipZeros();
  if (input.remaining > 0) onTrailingBytes?.();
  if (size === 0) return { blocks: [] };

  const header = parseHeader(bytes);
  if (header.files) return header;
  const [block] = header.blocks;
  const inner = parseHeader(await headerBytes(unpacked(store, block), block.parts[0].size, block.parts[0].checksum));
  if (!inner.files) throw new Unsupported('a header that is packed twice');
  return inner;
}

function headerBytes(chunks: Chunks, size: number, checksum?: number): Promise<Buffer> {
  if (size > MAX_HEADER_MEGABYTES * 2 ** 20) throw new Unsupported(`a header of over ${MAX_HEADER_MEGABYTES} MB`);
  return joined(verified(chunks, size, checksum));
}

/** A solid block is unpacked only as far as the content that is asked for. */
async function* contentsOf(
  store: ByteStore,
  blocks: SolidBlock[],
  signal?: AbortSignal,
): AsyncGenerator<Pick<Entry, 'size' | 'content'>, void> {
  for (const block of blocks) {
    const reader = new ChunkReader(paced(unpacked(store, block), signal));
    async function* contentAt(start: number, size: number, checksum?: number): AsyncGenerator<Uint8Array> {
      await reader.skipTo(start);
      yield* verified(reader.stream(size), size, checksum);
    }
    try {
      let end = 0;
      for (const { size, checksum } of block.parts) {
        const start = end;
        end += size;
        yield { size, content: (): Chunks => contentAt(start, size, checksum) };
      }
    } finally {
      await reader.close();
    }
  }
}

async function* unpacked(store: ByteStore, { coders, start, packedSize }: SolidBlock): AsyncGenerator<Uint8Array> {
  const unknown = coders.find(({ id }) => !METHODS[id] && !FILTERS[id]);
  if (unknown) throw new Unsupported(UNSUPPORTED_CODERS[unknown.id] ?? `compression method ${unknown.id}`);
  if (start + packedSize > store.size) throw new Damaged('invalid header');
  const input = new Input(partOf(store, start, packedSize));
  const method = METHODS[coders[0].id];
  let chunks = method ? method(input, coders[0]) : input.stream(packedSize);
  for (const { id, properties } of coders.slice(method ? 1 : 0)) {
    const filter = FILTERS[id];
    if (!filter) throw new Unsupported('one compression method within another');
    chunks = unfiltered(chunks, filter, properties);
  }
  try {
    yield* verified(chunks, coders[coders.length - 1].size);
  } catch (error) {
    // The header comes after the block, so nothing has been cut off.
    throw isTruncation(error) ? new Damaged('incorrect size') : error;
  }
}
