// zlib inflates each member's data. The header and trailer are read here, since zlib's gunzip fails at trailing bytes.
import { Damaged, Unsupported } from '../failures';
import { crc32 } from './crc32';
import { inflate } from './inflate';
import type { Input } from './input';

const HEADER_SIZE = 10;
const DEFLATE_METHOD = 8;
const Flag = { headerChecksum: 2, extraField: 4, name: 8, comment: 16 };
const TRAILER_SIZE = 8;

export async function* gzipMember(input: Input): AsyncGenerator<Uint8Array> {
  skipHeader(input);
  let [checksum, size] = [0, 0];
  for await (const chunk of inflate(input)) {
    [checksum, size] = [crc32(chunk, checksum), size + chunk.length];
    yield chunk;
  }
  const trailer = input.take(TRAILER_SIZE);
  if (trailer.readUInt32LE(0) !== checksum || trailer.readUInt32LE(4) !== size % 2 ** 32)
    throw new Damaged('incorrect checksum');
}

function skipHeader(input: Input): void {
  const [, , method, flags] = input.take(HEADER_SIZE);
  if (method !== DEFLATE_METHOD) throw new Unsupported(`compression method ${method}`);
  if (flags & Flag.extraField) input.take(input.take(2).readUInt16LE());
  for (const text of [Flag.name, Flag.comment]) if (flags & text) while (input.byte() !== 0);
  if (flags & Flag.headerChecksum) input.take(2);
}
