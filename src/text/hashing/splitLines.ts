import { isUtf8 } from 'node:buffer';
import type { Splitting } from '../../kernels/text/contract';
import { wholeSequences } from '../encodings/utf8';
import { readBytes, type ByteStore } from '../sources/byteStore';
import type { TextKernel } from './kernel';
import type { LineBlock } from '../lines/lineIndex';

export const UTF8_BOM = Buffer.from('\ufeff');

/** Its arrays may be views of the kernel's memory, which are valid until the kernel is called again. */
export interface ScannedChunk extends LineBlock {
  /** One for each counted line. */
  readonly hashes: BigUint64Array;
  /** Under masks, a hash of each counted line in which all values count alike. */
  readonly templates: Int32Array;
  /** Which of `ends` are not ignored. All of them, if this is left out. */
  readonly counted?: Int32Array;
  /** The bytes of the file that this chunk has dealt with. */
  readonly length: number;
  /** Those bytes are known to be valid UTF-8. */
  readonly isUtf8: boolean;
}

/** `bytes` are those that the chunk has dealt with. They are valid until the next chunk is asked for. */
export type ChunkWithBytes = ScannedChunk & { readonly bytes: Buffer };

/** The lines that start at `start` or later and before `end`. A line starts at `start`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
  /** Then there is no need to read far beyond the end. */
  readonly endsAtLineStart?: boolean;
}

export interface SplitJob extends LineRange {
  readonly store: ByteStore;
  readonly splitting: Splitting;
  readonly chunkSize?: number;
}

/** Feeds a store to the kernel. A line that a chunk cuts short is read again with the next chunk. */
export function* splitLines(kernel: TextKernel, job: SplitJob): Generator<ChunkWithBytes> {
  const { store, splitting, end } = job;
  for (let position = job.start, isWithinLine = false; position < end || isWithinLine;) {
    const { buffer } = kernel.memory; // The memory may have grown since the last chunk.
    const room = Buffer.from(buffer, kernel.CHUNK.value, job.chunkSize ?? kernel.CHUNK_SIZE.value);
    // One more byte tells a CR from a CRLF.
    const chunk = readBytes(store, position, job.endsAtLineStart ? room.subarray(0, end + 1 - position) : room);
    const isLast = position + chunk.length === store.size;
    // Before the kernel, which may rewrite the chunk.
    const checked = chunk.subarray(0, isLast ? chunk.length : wholeSequences(chunk));
    const validLength = isUtf8(checked) ? checked.length : 0;
    const wanted = Math.min(Math.max(end - position, 1), chunk.length);
    const length = kernel.splitChunk(chunk.length, wanted, Number(isLast), splitting);
    const ends = new Int32Array(buffer, kernel.LINE_ENDS.value, kernel.linesInChunk());
    isWithinLine = ends.length === 0;
    const hashes = new BigUint64Array(buffer, kernel.HASHES.value, ends.length);
    const templates = new Int32Array(buffer, kernel.TEMPLATES.value, ends.length);
    yield {
      position,
      length,
      ends,
      hashes,
      templates,
      isUtf8: length <= validLength,
      bytes: chunk.subarray(0, length),
    };
    position += length;
  }
}
