// A compressed file is a series of members (xz and bzip2 say streams, zstd says frames), whose contents are joined.
import type { ByteStore } from '../../sources/byteStore';
import { Truncated } from '../failures';
import { MAGIC_SIZE, startsAs, type Compression } from '../magic';
import type { Chunks, UnpackOptions } from '../unpacking';
import { bzip2Stream } from './bzip2';
import { gzipMember } from './gzip';
import { Input } from './input';
import { xzStream } from './xz/xz';
import { zstdFrame } from './zstd/zstd';

/** `start` is a typical magic number in hex. It completes a partial one, to tell truncation from trailing bytes. */
const FORMATS: Record<Compression, { read(input: Input): Chunks; start: string }> = {
  gzip: { read: gzipMember, start: '1f8b' },
  zstd: { read: zstdFrame, start: '28b52ffd' },
  xz: { read: xzStream, start: 'fd377a585a00' },
  bzip2: { read: bzip2Stream, start: '425a6839314159265359' },
};

export async function* members(
  store: ByteStore,
  compression: Compression,
  { onRead, onTrailingBytes }: UnpackOptions = {},
): AsyncGenerator<Uint8Array> {
  const input = new Input(store, onRead);
  const format = FORMATS[compression];
  do {
    yield* format.read(input);
    // Tapes, bsdtar and xz pad with zeros.
    input.skipZeros();
  } while (startsAs(compression, input.peek(MAGIC_SIZE)));
  if (input.remaining === 0) return;
  const rest = input.takeUpTo(MAGIC_SIZE);
  const completed = Buffer.concat([rest, Buffer.from(format.start, 'hex').subarray(rest.length)]);
  if (startsAs(compression, completed)) throw new Truncated();
  onTrailingBytes?.();
}
