import { addPiece, finishLine } from './content';
import { Splitting } from './contract';
import { CHUNK, HASHES, LINE_ENDS, SEARCH_STEP, TEMPLATES, VECTOR_SIZE } from './layout';
import { hasActiveMasks } from './masks/mask';
import { template } from './masks/template';
import { beforeCutSpace } from './spaces';

const LF: u8 = 10;
const CR: u8 = 13;

let lineCount: usize = 0;

/** How many entries the last `splitChunk` wrote to LINE_ENDS and HASHES, and under masks to TEMPLATES. */
export function linesInChunk(): usize {
  return lineCount;
}

/**
 * Records the lines that end in the chunk and start within its first `wanted` bytes. Returns the number of bytes used;
 * the next chunk must start with the rest.
 */
export function splitChunk(length: usize, wanted: usize, isLast: bool, splitting: Splitting): usize {
  // A final CR waits for the next chunk, which may start with its LF.
  const end = !isLast && load<u8>(length - 1, CHUNK) == CR ? length - 1 : length;
  lineCount = 0;
  const used = hashWholeLines(findLineEnds(end, splitting), wanted, end, splitting);
  if (isLast && used < min(end, wanted)) {
    record(end, finishLine(CHUNK + used, CHUNK + end));
    return end;
  }
  if (lineCount > 0) return used;
  const pieceEnd = end > 2 ? beforeCutSpace(CHUNK + end) : CHUNK + end;
  addPiece(CHUNK, pieceEnd);
  return pieceEnd - CHUNK;
}

/** Writes to LINE_ENDS the offset of each byte that can end a line, and returns their number. */
function findLineEnds(end: usize, splitting: Splitting): usize {
  const one = i8x16.splat(splitting == Splitting.Rewritten ? CR : LF);
  const other = i8x16.splat(splitting == Splitting.Strict ? LF : CR);
  let next = LINE_ENDS;
  for (let at: usize = 0; at < end; at += SEARCH_STEP) {
    let found =
      inline.always(bitsOf(at, one, other)) |
      (inline.always(bitsOf(at + VECTOR_SIZE, one, other)) << 16) |
      (inline.always(bitsOf(at + 2 * VECTOR_SIZE, one, other)) << 32) |
      (inline.always(bitsOf(at + 3 * VECTOR_SIZE, one, other)) << 48);
    if (end - at < SEARCH_STEP) found &= (u64(1) << u64(end - at)) - 1;
    const filled = next + (usize(popcnt(found)) << 2);
    // Writes three offsets even if fewer were found, since a branch for each would often be mispredicted.
    do {
      store<u32>(next, u32(at) + u32(ctz(found)));
      found &= found - 1;
      store<u32>(next, u32(at) + u32(ctz(found)), 4);
      found &= found - 1;
      store<u32>(next, u32(at) + u32(ctz(found)), 8);
      found &= found - 1;
      next += 12;
    } while (found != 0);
    next = filled;
  }
  return (next - LINE_ENDS) >> 2;
}

/** A bit for each of the 16 bytes from `at`, set if the byte equals `one` or `other`. */
function bitsOf(at: usize, one: v128, other: v128): u64 {
  const bytes = v128.load(at, CHUNK);
  return u64(u32(i8x16.bitmask(v128.or(i8x16.eq(bytes, one), i8x16.eq(bytes, other)))));
}

/** Turns what `findLineEnds` found into lines, in place. Returns where the next line starts. */
function hashWholeLines(found: usize, wanted: usize, end: usize, splitting: Splitting): usize {
  let start: usize = 0;
  for (let index: usize = 0; index < found && start < wanted; index++) {
    const lineEnd = usize(load<u32>(index << 2, LINE_ENDS));
    let next = lineEnd + 1;
    if (load<u16>(lineEnd, CHUNK) == ((u16(LF) << 8) | CR) && splitting == Splitting.Any && next < end) {
      next++;
      index++;
    }
    const contentEnd = splitting == Splitting.Strict ? next : lineEnd;
    inline.always(record(next, finishLine(CHUNK + start, CHUNK + contentEnd)));
    start = next;
  }
  return start;
}

function record(end: usize, hash: u64): void {
  store<u32>(lineCount << 2, u32(end), LINE_ENDS);
  store<u64>(lineCount << 3, hash, HASHES);
  if (hasActiveMasks) store<u32>(lineCount << 2, template(), TEMPLATES);
  lineCount++;
}
