// The library's stream unpacks all its input at once, and 50 bytes can expand to 45 MB. So its decoder is called
// directly, one block at a time.
import decoder, { type BitReader } from 'unbzip2-stream/lib/bzip2';
import { messageOf } from '../../../support/errors';
import { Damaged, isInputError, isTruncation, Unsupported } from '../failures';
import type { Input } from './input';

const BLOCK_BYTES_PER_LEVEL = 100_000;
const CHUNK_SIZE = 256 * 1024;

export function* bzip2Stream(input: Input): Generator<Uint8Array> {
  const bits = bitReader(input);
  const chunks: Uint8Array[] = [];
  const chunk = new Uint8Array(CHUNK_SIZE);
  let filled = 0;
  function flush(): void {
    chunks.push(chunk.slice(0, filled));
    filled = 0;
  }
  function write(byte: number): void {
    chunk[filled++] = byte;
    if (filled === CHUNK_SIZE) flush();
  }

  try {
    const block = new Int32Array(decoder.header(bits) * BLOCK_BYTES_PER_LEVEL);
    for (let checksum: number | null = 0; checksum !== null; yield* chunks.splice(0)) {
      checksum = decoder.decompress(bits, write, block, block.length, checksum);
      flush();
    }
  } catch (error) {
    if (messageOf(error).includes('obsolete')) throw new Unsupported('randomised blocks');
    // The library's other messages do not say what is wrong.
    throw isTruncation(error) || isInputError(error) ? error : new Damaged('invalid block');
  }
}

/** Reads the highest bit first, and takes no byte before it is needed. */
function bitReader(input: Input): BitReader {
  let held = 0;
  let count = 0;
  return function read(length): number {
    if (length === null) return (count = 0);
    if (length > 24) return (read(length - 16) << 16) | read(16);
    for (; count < length; count += 8) held = (held << 8) | input.byte();
    count -= length;
    return (held >>> count) & ((1 << length) - 1);
  };
}
