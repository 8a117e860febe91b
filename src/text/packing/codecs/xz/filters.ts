// Undoes the filters that xz may apply before LZMA2. The branch filters (BCJ) make the targets of calls in machine code
// absolute, so that they compress better. They alter any bytes that look like a call, even in text.
import { Unsupported } from '../../failures';
import type { Chunks } from '../../unpacking';

/** Undoes a filter in place. Returns how many bytes are done; the rest are passed again with the next chunk. */
type Filter = (bytes: Buffer, address: number) => number;

const DELTA_ID = 3;
const MAX_DELTA_DISTANCE = 256;

const BRANCH_FILTERS: Partial<Record<number, () => Filter>> = {
  4: x86,
  5: () => eachWord('BE', powerPc),
  6: () => itanium,
  7: () => eachWord('LE', arm),
  8: () => armThumb,
  9: () => eachWord('BE', sparc),
  10: () => eachWord('LE', arm64),
};

export async function* unfiltered(chunks: Chunks, id: number, properties: Buffer): AsyncGenerator<Uint8Array> {
  const filter = id === DELTA_ID ? delta(properties.readUInt8() + 1) : BRANCH_FILTERS[id]?.();
  if (!filter) throw new Unsupported(`filter ${id}`);
  let address = properties.length === 4 ? properties.readUInt32LE() : 0;
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const done = filter(bytes, address);
    [address, rest] = [address + done, bytes.subarray(done)];
    yield bytes.subarray(0, done);
  }
  yield rest;
}

function delta(distance: number): Filter {
  const history = new Uint8Array(MAX_DELTA_DISTANCE);
  let slot = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++, slot = (slot + 1) % distance) history[slot] = bytes[at] += history[slot];
    return bytes.length;
  };
}

function eachWord(order: 'LE' | 'BE', convert: (word: number, address: number) => number): Filter {
  return (bytes, address) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4)
      view.setInt32(at, convert(view.getInt32(at, order === 'LE'), (address + at) | 0), order === 'LE');
    return at;
  };
}

function powerPc(word: number, address: number): number {
  return (word & 0xfc000003) === 0x48000001 ? 0x48000001 | ((word - address) & 0x03fffffc) : word;
}

function arm(word: number, address: number): number {
  return word >>> 24 === 0xeb ? 0xeb000000 | ((word - ((address + 8) >>> 2)) & 0xffffff) : word;
}

function sparc(word: number, address: number): number {
  if (word >>> 22 !== 0x100 && word >>> 22 !== 0x1ff) return word;
  return 0x40000000 | ((((word - (address >>> 2)) << 9) >> 9) & 0x3fffffff);
}

/** Converts BL, and ADRP within 512 MB. */
function arm64(word: number, address: number): number {
  if (word >>> 26 === 0x25) return 0x94000000 | ((word - (address >>> 2)) & 0x03ffffff);
  if (((word >>> 24) & 0x9f) !== 0x90) return word;
  const page = ((word >>> 29) & 3) | ((word >>> 3) & 0x1ffffc);
  if ((page + 0x20000) & 0x1c0000) return word;
  const relative = ((page - (address >>> 12)) << 14) >> 14;
  return (word & 0x9000001f) | ((relative & 3) << 29) | ((relative & 0x1ffffc) << 3);
}

function armThumb(bytes: Buffer, address: number): number {
  let at = 0;
  for (; at + 4 <= bytes.length; at += 2) {
    const [high, low] = [bytes.readUInt16LE(at), bytes.readUInt16LE(at + 2)];
    if (high >> 11 !== 0x1e || low >> 11 !== 0x1f) continue;
    const target = (((high & 0x7ff) << 11) | (low & 0x7ff)) - ((address + at + 4) >>> 1);
    bytes.writeUInt16LE(0xf000 | ((target >> 11) & 0x7ff), at);
    bytes.writeUInt16LE(0xf800 | (target & 0x7ff), (at += 2));
  }
  return at;
}

/** An Itanium bundle has a 5-bit template and three 41-bit instructions. */
const ITANIUM_BUNDLE_SIZE = 16;
/** For each Itanium template, a bit for each instruction that may be a branch. */
const ITANIUM_BRANCH_SLOTS = [...Array<number>(16).fill(0), 4, 4, 6, 6, 0, 0, 7, 7, 4, 4, 0, 0, 4, 4, 0, 0];

function itanium(bytes: Buffer, address: number): number {
  let at = 0;
  for (; at + ITANIUM_BUNDLE_SIZE <= bytes.length; at += ITANIUM_BUNDLE_SIZE) {
    for (let slot = 0; slot < 3; slot++) {
      const start = at * 8 + 5 + slot * 41;
      const mayBranch = (ITANIUM_BRANCH_SLOTS[bytes[at] & 0x1f] >> slot) & 1;
      if (!mayBranch || bitsAt(bytes, start + 37, 4) !== 5 || bitsAt(bytes, start + 9, 3) !== 0) continue;
      const target = (bitsAt(bytes, start + 13, 20) | (bitsAt(bytes, start + 36, 1) << 20)) - ((address + at) >>> 4);
      setBits(bytes, start + 13, 20, target);
      setBits(bytes, start + 36, 1, target >> 20);
    }
  }
  return at;
}

function bitsAt(bytes: Buffer, start: number, length: number): number {
  return (bytes.readUIntLE(start >> 3, ((start & 7) + length + 7) >> 3) >>> (start & 7)) & ((1 << length) - 1);
}

function setBits(bytes: Buffer, start: number, length: number, value: number): void {
  const changed = (bitsAt(bytes, start, length) ^ value) & ((1 << length) - 1);
  for (let at = start >> 3, left = changed << (start & 7); left !== 0; left >>>= 8) bytes[at++] ^= left;
}

/** An opcode, and a target of four bytes. */
const X86_CALL_SIZE = 5;

/** x86 instructions vary in size, so `skipped` records which recent bytes looked like calls but were not converted. */
function x86(): Filter {
  const isNear = (highByte: number): boolean => highByte === 0 || highByte === 0xff;
  let [skipped, lastCall] = [0, -Infinity];
  return (bytes, address) => {
    let at = 0;
    for (; at + X86_CALL_SIZE <= bytes.length; at++) {
      if ((bytes[at] & 0xfe) !== 0xe8) continue;
      for (let gap = address + at - lastCall; gap > 0 && skipped !== 0; gap--) skipped = (skipped & 0x77) << 1;
      lastCall = address + at;
      if (!isNear(bytes[at + 4]) || ![0, 2, 4, 8].includes(skipped)) {
        skipped |= isNear(bytes[at + 4]) ? 0x11 : 1;
        continue;
      }
      const next = lastCall + X86_CALL_SIZE;
      let target = (bytes.readInt32LE(at + 1) - next) | 0;
      // The top byte of the skipped call's target lies within this target, and must not become 0x00 or 0xff.
      const shift = 24 - 8 * (31 - Math.clz32(skipped));
      if (skipped !== 0 && isNear((target >>> shift) & 0xff)) target = (target ^ ((1 << (shift + 8)) - 1)) - next;
      bytes.writeInt32LE((target << 7) >> 7, at + 1);
      [at, skipped] = [at + X86_CALL_SIZE - 1, 0];
    }
    return at;
  };
}
