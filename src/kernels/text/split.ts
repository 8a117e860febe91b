import { addPiece, finishLine } from './content';
import { Splitting } from './contract';
import { CHUNK, HASHES, LINE_ENDS, TEMPLATES, VECTOR_SIZE } from './layout';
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
 * Records every line that ends in the chunk, and returns the number of bytes used; the next chunk must start with the
 * rest.
 */
export function splitChunk(length: usize, isLast: bool, splitting: Splitting): usize {
  const chunkEnd = CHUNK + length;
  // A final CR waits for the next chunk, which may start with its LF.
  const end = !isLast && load<u8>(chunkEnd - 1) == CR ? chunkEnd - 1 : chunkEnd;
  lineCount = 0;
  const rest = splitWholeLines(end, splitting);
  if (isLast) {
    if (rest < end) record(end, finishLine(rest, end));
    return length;
  }
  if (lineCount > 0) return rest - CHUNK;
  const pieceEnd = end - CHUNK > 2 ? beforeCutSpace(end) : end;
  addPiece(CHUNK, pieceEnd);
  return pieceEnd - CHUNK;
}

/** Returns where the first unfinished line starts. */
function splitWholeLines(end: usize, splitting: Splitting): usize {
  const strict = splitting == Splitting.Strict;
  const lineFeed = splitting == Splitting.Rewritten ? CR : LF;
  const lineFeeds = i8x16.splat(lineFeed);
  const otherEnds = i8x16.splat(strict ? LF : CR);
  let start = CHUNK;
  for (let at = CHUNK; at < end; at += VECTOR_SIZE) {
    const bytes = v128.load(at);
    let found = i8x16.bitmask(v128.or(i8x16.eq(bytes, lineFeeds), i8x16.eq(bytes, otherEnds)));
    for (; found != 0; found &= found - 1) {
      const lineEnd = at + ctz(found);
      if (lineEnd >= end) break;
      if (lineEnd < start) continue; // The LF of a CRLF.
      const isCrLf = lineFeed == LF && load<u8>(lineEnd) == CR && lineEnd + 1 < end && load<u8>(lineEnd + 1) == LF;
      const next = lineEnd + 1 + usize(isCrLf);
      record(next, finishLine(start, strict ? next : lineEnd));
      start = next;
    }
  }
  return start;
}

function record(end: usize, hash: u64): void {
  store<u32>(lineCount << 2, u32(end - CHUNK), LINE_ENDS);
  store<u64>(lineCount << 3, hash, HASHES);
  if (hasActiveMasks) store<u32>(lineCount << 2, template(), TEMPLATES);
  lineCount++;
}
