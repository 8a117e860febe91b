import { readBytes, type ByteStore } from '../sources/byteStore';
import type { ChunkWithBytes, ScannedChunk } from './splitLines';

const LF = 10;
const CR = 13;

/**
 * Applies the `redraws` mask: ignores each line that ends in a bare carriage return and is followed by text, which
 * would overwrite it on a terminal. Progress bars are drawn that way.
 */
export function* withoutOverwrittenLines(chunks: Iterable<ChunkWithBytes>, store: ByteStore): Generator<ScannedChunk> {
  for (const chunk of chunks) {
    const { position, bytes, ends, hashes, templates } = chunk;
    const isOverwritten = (end: number): boolean => {
      if (bytes[end - 1] !== CR) return false;
      const next = bytes.at(end) ?? readBytes(store, position + end, new Uint8Array(1)).at(0);
      return next !== undefined && next !== CR && next !== LF;
    };
    if (!bytes.includes(CR) || !ends.some(isOverwritten)) {
      yield chunk;
      continue;
    }
    const lines = chunk.counted ?? Int32Array.from(ends.keys());
    const stays = (_: unknown, index: number): boolean => !isOverwritten(ends[lines[index]]);
    yield { ...chunk, hashes: hashes.filter(stays), templates: templates.filter(stays), counted: lines.filter(stays) };
  }
}
