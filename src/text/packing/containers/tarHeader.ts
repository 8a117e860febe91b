// The block before each entry of a tar file.
import { Damaged } from '../failures';

export const TAR_BLOCK_SIZE = 512;

type Field = readonly [start: number, length: number];

export const FIELDS = {
  name: [0, 100],
  size: [124, 12],
  checksum: [148, 8],
  type: [156, 1],
  linkName: [157, 100],
  magic: [257, 6],
  prefix: [345, 155],
  sparseSize: [483, 12],
} as const satisfies Record<string, Field>;

/** GNU tar marks a number that is too large for octal digits by its first byte, and writes it in binary. */
const BASE_256_MARK = 0x80;
const CHECKSUM = /^ *([0-7]+)[ \0]+$/;
const SPACE = 0x20;

export function hasValidChecksum(header: Buffer): boolean {
  const [start, length] = FIELDS.checksum;
  const digits = CHECKSUM.exec(header.toString('latin1', start, start + length))?.[1];
  // Every header has a NUL, so a text file that happens to have the right digits is not taken for a tar.
  if (!digits || header.length < TAR_BLOCK_SIZE || !header.includes(0)) return false;
  // The field itself counts as spaces. Some old programs summed signed bytes.
  let [unsigned, signed] = [0, 0];
  for (let at = 0; at < TAR_BLOCK_SIZE; at++) {
    const byte = at >= start && at < start + length ? SPACE : header[at];
    unsigned += byte;
    signed += (byte << 24) >> 24;
  }
  return [unsigned, signed].includes(parseInt(digits, 8));
}

export function textIn(block: Buffer, [start, length]: Field = [0, block.length]): Buffer {
  const bytes = block.subarray(start, start + length);
  return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
}

export function numberIn(block: Buffer, [start, length]: Field): number {
  if (block[start] === BASE_256_MARK)
    return block.subarray(start + 1, start + length).reduce((high, byte) => high * 256 + byte, 0);
  const digits = textIn(block, [start, length]).toString('latin1').trim();
  if (!/^[0-7]*$/.test(digits)) throw new Damaged('invalid number');
  return parseInt(`0${digits}`, 8);
}
