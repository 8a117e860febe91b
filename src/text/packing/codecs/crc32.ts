import * as zlib from 'node:zlib';
import { buf } from 'crc-32';

/** Node's own CRC-32 is several times quicker, but exists only from Node 20.15 on. */
const native = zlib.crc32 as typeof zlib.crc32 | undefined;

/** Continues a CRC-32. `before` is the checksum of the preceding bytes, or 0 at the start. */
export function crc32(bytes: Uint8Array, before: number): number {
  return native ? native(bytes, before) : buf(bytes, before | 0) >>> 0;
}
