// The checksums that an xz block may end with.
import { createHash } from 'node:crypto';
import { Unsupported } from '../../failures';
import { crc32 } from '../crc32';

export interface Check {
  update(bytes: Uint8Array): void;
  digest(): Buffer;
}

const CHECKS: Partial<Record<number, () => Check>> = {
  0: () => ({ update: () => undefined, digest: () => Buffer.alloc(0) }),
  1: crc32Check,
  4: crc64Check,
  10: () => createHash('sha256'),
};

export function createCheck(id: number): Check {
  const check = CHECKS[id]?.();
  if (!check) throw new Unsupported(`check ${id}`);
  return check;
}

function crc32Check(): Check {
  let checksum = 0;
  return { update: (bytes) => void (checksum = crc32(bytes, checksum)), digest: () => littleEndian(checksum) };
}

/** ECMA-182, with its bits reversed. */
const POLYNOMIAL = { low: 0xd7870f42, high: 0xc96c5795 };

/** Slicing-by-4 tables: the low and high halves of the CRC-64 of each byte followed by 0 to 3 zero bytes. */
const LOW = new Int32Array(4 * 256);
const HIGH = new Int32Array(4 * 256);
for (let index = 0; index < LOW.length; index++) {
  let low = index < 256 ? index : LOW[index - 256];
  let high = index < 256 ? 0 : HIGH[index - 256];
  for (let bit = 0; bit < 8; bit++) {
    const carry = -(low & 1);
    low = ((low >>> 1) | (high << 31)) ^ (carry & POLYNOMIAL.low);
    high = (high >>> 1) ^ (carry & POLYNOMIAL.high);
  }
  LOW[index] = low;
  HIGH[index] = high;
}

function crc64Check(): Check {
  const halves = Int32Array.of(-1, -1);
  return { update: (bytes) => updateCrc64(halves, bytes), digest: () => littleEndian(~halves[0], ~halves[1]) };
}

function updateCrc64(halves: Int32Array, bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let low = halves[0];
  let high = halves[1];
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    const word = low ^ view.getInt32(at, true);
    const a = 768 + (word & 0xff);
    const b = 512 + ((word >>> 8) & 0xff);
    const c = 256 + ((word >>> 16) & 0xff);
    const d = word >>> 24;
    low = high ^ LOW[a] ^ LOW[b] ^ LOW[c] ^ LOW[d];
    high = HIGH[a] ^ HIGH[b] ^ HIGH[c] ^ HIGH[d];
  }
  for (; at < bytes.length; at++) {
    const index = (low ^ bytes[at]) & 0xff;
    low = ((low >>> 8) | (high << 24)) ^ LOW[index];
    high = (high >>> 8) ^ HIGH[index];
  }
  halves.set([low, high]);
}

function littleEndian(...words: number[]): Buffer {
  const bytes = Buffer.alloc(4 * words.length);
  words.forEach((word, at) => bytes.writeInt32LE(word | 0, 4 * at));
  return bytes;
}
