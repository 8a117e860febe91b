import * as zlib from 'node:zlib';
import { buf } from 'crc-32';

/** Node's own is several times quicker, and is there from 20.15 on. */
const native = zlib.crc32 as typeof zlib.crc32 | undefined;

/** The CRC-32 of some bytes and of those before them. */
export function crc32(bytes: Uint8Array, before: number): number {
  return native ? native(bytes, before) : buf(bytes, before | 0) >>> 0;
}
