// zlib inflates each member. The frames around them are read here, since its own reader fails at trailing bytes.
import { createInflateRaw } from 'node:zlib';
import type { ByteStore } from '../sources/byteStore';
import { crc32 } from './checksum';
import { packedChunks, TRUNCATED, type Unpacking } from './unpacking';

const MAGIC = 0x8b1f;
const HEADER_SIZE = 10;
const FLAGS_OFFSET = 3;
const Flag = { headerChecksum: 2, extraField: 4, name: 8, comment: 16 };
const TRAILER_SIZE = 8;

/** Each chunk costs a trip to the thread pool. */
const UNPACKED_CHUNK_SIZE = 256 * 1024;

export async function* gzip(store: ByteStore, unpacking: Unpacking): AsyncGenerator<Uint8Array> {
  const input = new Input(packedChunks(store, unpacking));
  do {
    skipHeader(input);
    let [checksum, size] = [0, 0];
    for await (const chunk of inflate(input)) {
      [checksum, size] = [crc32(chunk, checksum), size + chunk.length];
      yield chunk;
    }
    const trailer = input.take(TRAILER_SIZE);
    if (trailer.readUInt32LE(0) !== checksum || trailer.readUInt32LE(4) !== size % 2 ** 32)
      throw new Error('incorrect data check');
  } while (input.peek(2).length >= 2 && input.peek(2).readUInt16LE() === MAGIC);
  // Tapes and some archivers pad with zeros.
  if (input.peek(1).some((byte) => byte !== 0)) unpacking.onTrailingBytes?.();
}

class Input {
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: Iterator<Buffer, void>) {}

  /** At least so many bytes, unless the input ends first. */
  peek(length: number): Buffer {
    for (let next; this.held.length < length && (next = this.chunks.next().value);)
      this.held = this.held.length > 0 ? Buffer.concat([this.held, next]) : next;
    return this.held;
  }

  take(length: number): Buffer {
    const bytes = this.peek(length);
    if (bytes.length < length) throw new Error(TRUNCATED);
    this.held = bytes.subarray(length);
    return bytes.subarray(0, length);
  }
}

function skipHeader(input: Input): void {
  const flags = input.take(HEADER_SIZE)[FLAGS_OFFSET];
  if (flags & Flag.extraField) input.take(input.take(2).readUInt16LE());
  for (const text of [Flag.name, Flag.comment]) if (flags & text) while (input.take(1)[0] !== 0);
  if (flags & Flag.headerChecksum) input.take(2);
}

/** Takes no byte beyond the end of the deflated data. */
async function* inflate(input: Input): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: UNPACKED_CHUNK_SIZE });
  async function feed(): Promise<void> {
    for (let isHungry = true; isHungry && !inflater.destroyed;) {
      const [chunk, before] = [input.peek(1), inflater.bytesWritten];
      if (chunk.length === 0) throw new Error(TRUNCATED);
      await new Promise((resolve) => inflater.write(chunk, resolve));
      isHungry = input.take(inflater.bytesWritten - before).length === chunk.length;
    }
  }
  const feeding = feed().catch((error: Error) => inflater.destroy(error));
  yield* inflater;
  await feeding;
}
