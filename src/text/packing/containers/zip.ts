import { inflateRawSync } from 'node:zlib';
import { partOf, type ByteStore } from '../../sources/byteStore';
import { deflate64 } from '../codecs/deflate64';
import { inflate } from '../codecs/inflate';
import { Input } from '../codecs/input';
import { members } from '../codecs/members';
import { lzma } from '../codecs/xz/lzma';
import { Damaged, isTruncation, Unsupported } from '../failures';
import type { Chunks, UnpackOptions } from '../unpacking';
import { kindOfMode, type Entry } from './entry';
import { verified } from './verified';
import { findDirectory, recordAt, recordsIn, type ZipRecord } from './zipDirectory';

const LOCAL_HEADER = { signature: 0x04034b50, size: 30, nameSize: 26, extrasSize: 28 };
const ENCRYPTED_FLAG = 1;
/** The size of the mark that starts a split archive, even one that turned out to need only one volume. */
const SPLIT_MARK_SIZE = 4;

/** An entry up to this size is inflated in one call, which saves the round trips to libuv's thread pool. */
const MAX_SMALL_SIZE = 256 * 1024;

/** The program of a self-extracting archive is listed under this name, so that a change in it is not missed. */
const PROGRAM_NAME = '(self-extractor)';

const METHODS: Partial<Record<number, (packed: ByteStore, size: number) => Chunks>> = {
  0: (packed) => new Input(packed).stream(packed.size),
  8: inflated,
  9: (packed) => deflate64(new Input(packed)),
  12: (packed) => members(packed, 'bzip2'),
  14: lzmaContent,
  93: (packed) => members(packed, 'zstd'),
  95: (packed) => members(packed, 'xz'),
};
const UNSUPPORTED_METHODS: Partial<Record<number, string>> = { 1: 'Shrink', 6: 'Implode', 98: 'PPMd' };

export function* zipEntries(store: ByteStore, { onTrailingBytes }: UnpackOptions): Generator<Entry> {
  const directory = findDirectory(store);
  if (directory.hasTrailingBytes) onTrailingBytes?.();
  let firstStart = directory.start;
  for (const record of recordsIn(store, directory)) {
    const { name, mode, size } = record;
    firstStart = Math.min(firstStart, record.start);
    const kind = name.endsWith('/') && size === 0 ? 'folder' : kindOfMode(mode, size);
    // `zip -` gives an empty pipe's content the mode of a pipe, and zip has no other use for that mode.
    yield {
      name,
      size,
      kind: kind === 'fifo' && name === '-' ? 'file' : kind,
      content: (): Chunks => contentOf(store, record),
    };
  }
  if (firstStart > SPLIT_MARK_SIZE)
    yield {
      name: PROGRAM_NAME,
      size: firstStart,
      kind: 'file',
      content: (): Chunks => new Input(store).stream(firstStart),
    };
}

async function* contentOf(store: ByteStore, record: ZipRecord): AsyncGenerator<Uint8Array> {
  if (record.flags & ENCRYPTED_FLAG) throw new Unsupported('encryption');
  const unpack = METHODS[record.method];
  if (!unpack) throw new Unsupported(`compression method ${UNSUPPORTED_METHODS[record.method] ?? record.method}`);
  const header = recordAt(store, record.start, LOCAL_HEADER);
  if (!header) throw new Damaged('invalid local header');
  const variableSize = header.readUInt16LE(LOCAL_HEADER.nameSize) + header.readUInt16LE(LOCAL_HEADER.extrasSize);
  const start = record.start + LOCAL_HEADER.size + variableSize;
  if (start + record.packedSize > store.size) throw new Damaged('incorrect size');
  try {
    const chunks = record.packedSize === 0 ? [] : unpack(partOf(store, start, record.packedSize), record.size);
    yield* verified(chunks, record.size, record.checksum);
  } catch (error) {
    // The directory comes after the entry, so nothing has been cut off.
    throw isTruncation(error) ? new Damaged('incorrect size') : error;
  }
}

function inflated(packed: ByteStore, size: number): Chunks {
  const input = new Input(packed);
  if (Math.max(size, packed.size) > MAX_SMALL_SIZE) return inflate(input);
  return [inflateRawSync(input.take(packed.size), { maxOutputLength: size + 1 })];
}

/** An LZMA entry starts with two bytes of version, two bytes for the size of the properties, and the properties. */
function lzmaContent(packed: ByteStore, size: number): Chunks {
  const input = new Input(packed);
  return lzma(input, input.take(input.take(4).readUInt16LE(2)), size);
}
