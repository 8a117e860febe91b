import { crc32 } from '../codecs/crc32';
import { Damaged } from '../failures';
import type { Chunks } from '../unpacking';

/** Passes content on, and fails unless it has the size and the CRC-32 that its archive claims. */
export async function* verified(chunks: Chunks, size: number, checksum?: number): AsyncGenerator<Uint8Array> {
  let [left, actual] = [size, 0];
  for await (const chunk of chunks) {
    if ((left -= chunk.length) < 0) break;
    if (checksum !== undefined && chunk.length > 0) actual = crc32(chunk, actual);
    yield chunk;
  }
  if (left !== 0) throw new Damaged('incorrect size');
  if (actual !== (checksum ?? actual)) throw new Damaged('incorrect checksum');
}
