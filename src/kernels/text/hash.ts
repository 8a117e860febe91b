// A keyed 64-bit hash from two universal families. NH (from UMAC) reduces a block to two sums under independent keys,
// and multiply-shift folds those, the block's length and the hash of the blocks before it. Each step lets two
// different inputs collide for one key in 2^64. The result does not depend on how a line is cut into pieces.
import { BLOCK_SIZE, FOLD_KEY_SIZE, KEY, OPEN_BLOCK, SAVED_BLOCK, VECTOR_SIZE } from './layout';

const BLOCK_KEY: usize = KEY + FOLD_KEY_SIZE;
const LOW_HALF: u64 = 0xffffffff;
const ODD_MIXER: u64 = 0x9e3779b97f4a7c15;

// A full block stays open until more follows, so `openLength` is 0 only before the first byte.
let chain: u64 = 0;
let openLength: usize = 0;
let savedChain: u64 = 0;
let savedLength: usize = 0;

export function isHashEmpty(): bool {
  return openLength == 0;
}

export function appendToHash(start: usize, end: usize): void {
  while (start < end) {
    if (openLength == BLOCK_SIZE) {
      chain = hashBlock(OPEN_BLOCK, BLOCK_SIZE, chain);
      openLength = 0;
    }
    const length = min(end - start, BLOCK_SIZE - openLength);
    memory.copy(OPEN_BLOCK + openLength, start, length);
    openLength += length;
    start += length;
  }
}

/** The hash of all that was appended and then these bytes. Starts a new hash. */
export function finishHash(start: usize, end: usize): u64 {
  if (openLength == 0 && end - start <= BLOCK_SIZE) return hashBlock(start, end - start, 0);
  appendToHash(start, end);
  const hash = hashBlock(OPEN_BLOCK, openLength, chain);
  clearHash();
  return hash;
}

export function clearHash(): void {
  chain = 0;
  openLength = 0;
}

export function saveHash(): void {
  savedChain = chain;
  savedLength = openLength;
  memory.copy(SAVED_BLOCK, OPEN_BLOCK, openLength);
}

export function restoreHash(): void {
  chain = savedChain;
  openLength = savedLength;
  memory.copy(OPEN_BLOCK, SAVED_BLOCK, openLength);
}

function hashBlock(start: usize, length: usize, previous: u64): u64 {
  let sums = i64x2.splat(0);
  let at: usize = 0;
  for (; at + VECTOR_SIZE < length; at += VECTOR_SIZE)
    sums = i64x2.add(sums, inline.always(nh(v128.load(start + at), at)));
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const tail = v128.and(v128.load(start + at), i8x16.lt_s(lanes, i8x16.splat(i8(length - at))));
  sums = i64x2.add(sums, inline.always(nh(tail, at)));

  const first = i64x2.extract_lane(sums, 0);
  const second = i64x2.extract_lane(sums, 1);
  const high = inline.always(fold(KEY, first, second, previous, length));
  const low = inline.always(fold(KEY + FOLD_KEY_SIZE / 2, first, second, previous, length));
  return scramble((high << 32) | low);
}

/** The NH terms of the 16 bytes at an offset in a block. Each 64-bit lane has a key of its own. */
function nh(words: v128, offset: usize): v128 {
  const left = i32x4.add(i32x4.shuffle(words, words, 0, 0, 1, 1), v128.load(offset << 1, BLOCK_KEY));
  const right = i32x4.add(i32x4.shuffle(words, words, 2, 2, 3, 3), v128.load(offset << 1, BLOCK_KEY + VECTOR_SIZE));
  return i64x2.add(i64x2.extmul_low_i32x4_u(left, right), i64x2.extmul_high_i32x4_u(left, right));
}

/** Pair-multiply-shift: 32 bits from seven 32-bit words. */
function fold(key: usize, first: u64, second: u64, previous: u64, length: u64): u64 {
  const pairs = foldPair(key, first) + foldPair(key + 16, second) + foldPair(key + 32, previous);
  return (pairs + load<u64>(key + 48) * length + load<u64>(key + 56)) >> 32;
}

function foldPair(key: usize, words: u64): u64 {
  return (load<u64>(key) + (words >> 32)) * (load<u64>(key + 8) + (words & LOW_HALF));
}

/** This mixing is one to one, so it adds no collision. It keeps lines such as counters from clustering in the table. */
function scramble(hash: u64): u64 {
  hash = (hash ^ (hash >> 32)) * ODD_MIXER;
  return hash ^ (hash >> 32);
}
