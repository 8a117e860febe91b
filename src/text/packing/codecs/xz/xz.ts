// An xz stream: a header, blocks, an index of their sizes, and a footer.
// xz-decompress 0.2 lacks SHA-256 and the delta and x86 filters. xz-compat 1.2 holds the whole file and verifies no
// checksum. node-liblzma 4 is under the LGPL.
import { createHash, type Hash } from 'node:crypto';
import { Damaged, Unsupported } from '../../failures';
import type { Chunks } from '../../unpacking';
import { crc32 } from '../crc32';
import type { Input } from '../input';
import { createCheck } from './checks';
import { unfiltered } from './filters';
import { lzma2 } from './lzma';

const MAGIC_SIZE = 6;
const FOOTER_SIZE = 12;
/** All parts are padded to whole words. */
const WORD_SIZE = 4;
const INDEX_MARK = 0;
const BlockFlag = { filterCount: 0x03, reserved: 0x3c, packedSize: 0x40, unpackedSize: 0x80 };
const LZMA2_ID = 0x21;
const MAX_NUMBER_SIZE = 9;

export async function* xzStream(input: Input): AsyncGenerator<Uint8Array> {
  input.skip(MAGIC_SIZE);
  const flags = verified(input.take(2 + WORD_SIZE), 'header');
  // The blocks' sizes are checked against the index by a hash, since a list of them could grow without bound.
  const sizes = createHash('sha256');
  while (input.peek()[0] !== INDEX_MARK) yield* block(input, flags.readUInt16BE(), sizes);
  const indexStart = input.position;
  if (!readIndex(input).equals(sizes.digest())) throw new Damaged('incorrect index');
  const indexSize = input.position - indexStart;

  const footer = input.take(FOOTER_SIZE);
  const expected = Buffer.concat([Buffer.alloc(2 * WORD_SIZE), flags, Buffer.from('YZ')]);
  expected.writeUInt32LE(indexSize / WORD_SIZE - 1, WORD_SIZE);
  expected.writeUInt32LE(crc32(expected.subarray(WORD_SIZE, -2), 0));
  if (!footer.equals(expected)) throw new Damaged('incorrect footer');
}

async function* block(input: Input, checkId: number, sizes: Hash): AsyncGenerator<Uint8Array> {
  const start = input.position;
  const header = verified(input.take(((input.peek()[0] ?? 0) + 1) * WORD_SIZE), 'block header');
  const check = createCheck(checkId);
  let size = 0;
  for await (const chunk of contentOf(input, header)) {
    check.update(chunk);
    size += chunk.length;
    yield chunk;
  }
  const digest = check.digest();
  sizes.update(`${input.position - start + digest.length} ${size},`);
  if (input.take(paddingFor(input.position - start)).some(Boolean)) throw new Damaged('invalid padding');
  if (!input.take(digest.length).equals(digest)) throw new Damaged('incorrect checksum');
}

function contentOf(input: Input, header: Buffer): Chunks {
  let at = 1;
  const nextByte = (): number => header.readUInt8(at++);
  const flags = nextByte();
  if (flags & BlockFlag.reserved) throw new Unsupported('a later version of the format');
  // The optional sizes are skipped, since the index repeats them.
  for (const size of [BlockFlag.packedSize, BlockFlag.unpackedSize]) if (flags & size) readNumber(nextByte);
  const [last, ...others] = Array.from({ length: (flags & BlockFlag.filterCount) + 1 }, () => {
    const [id, size] = [readNumber(nextByte), readNumber(nextByte)];
    return { id, properties: header.subarray(at, (at += size)) };
  }).reverse();
  if (last.id !== LZMA2_ID) throw new Unsupported(`filter ${last.id}`);
  const chunks = lzma2(input, last.properties.readUInt8());
  return others.reduce<Chunks>((inner, { id, properties }) => unfiltered(inner, id, properties), chunks);
}

/** Returns the hash of the block sizes that the index lists. */
function readIndex(input: Input): Buffer {
  const [start, sizes] = [input.position, createHash('sha256')];
  let checksum = 0;
  function nextByte(): number {
    const byte = input.take(1);
    checksum = crc32(byte, checksum);
    return byte[0];
  }
  nextByte();
  for (let blocks = readNumber(nextByte); blocks > 0; blocks--)
    sizes.update(`${readNumber(nextByte)} ${readNumber(nextByte)},`);
  while (paddingFor(input.position - start) > 0) nextByte();
  if (input.take(WORD_SIZE).readUInt32LE() !== checksum) throw new Damaged('incorrect index');
  return sizes.digest();
}

/** Seven bits a byte, lowest first. */
function readNumber(nextByte: () => number): number {
  for (let number = 0, place = 0; place < MAX_NUMBER_SIZE; place++) {
    const byte = nextByte();
    number += (byte & 0x7f) * 0x80 ** place;
    if (byte < 0x80) return number;
  }
  throw new Damaged('invalid number');
}

function paddingFor(size: number): number {
  return (WORD_SIZE - (size % WORD_SIZE)) % WORD_SIZE;
}

/** Checks the CRC-32 at the end of `bytes`, and returns the bytes before it. */
function verified(bytes: Buffer, what: string): Buffer {
  const content = bytes.subarray(0, -WORD_SIZE);
  if (crc32(content, 0) !== bytes.readUInt32LE(content.length)) throw new Damaged(`incorrect ${what}`);
  return content;
}
