// The library's stream unpacks all that it has been given at once, and 50 bytes can hold 45 MB. So this takes a block at a time.
import bitReader from 'unbzip2-stream/lib/bit_iterator';
import decoder from 'unbzip2-stream/lib/bzip2';
import type { ByteStore } from '../sources/byteStore';
import { packedChunks, TRUNCATED, type Unpacking } from './unpacking';

const BLOCK_BYTES_PER_LEVEL = 100_000;
const CHUNK_SIZE = 256 * 1024;

export function* bzip2(store: ByteStore, unpacking: Unpacking): Generator<Uint8Array> {
  const chunks = packedChunks(store, unpacking);
  const bits = bitReader(() => {
    const { value } = chunks.next();
    if (!value) throw new Error(TRUNCATED);
    return value;
  });
  const full: Uint8Array[] = [];
  let [chunk, filled] = [new Uint8Array(CHUNK_SIZE), 0];
  function write(byte: number): void {
    chunk[filled++] = byte;
    if (filled < CHUNK_SIZE) return;
    full.push(chunk);
    [chunk, filled] = [new Uint8Array(CHUNK_SIZE), 0];
  }

  while (bits.bytesRead < store.size) {
    const block = new Int32Array(decoder.header(bits) * BLOCK_BYTES_PER_LEVEL);
    for (let checksum: number | null = 0; checksum !== null; yield* full.splice(0))
      checksum = decoder.decompress(bits, write, block.fill(0), block.length, checksum);
  }
  yield chunk.subarray(0, filled);
}
