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
  /** The template of each counted line: a hash in which all values count alike. Meaningful only under masks. */
  readonly templates: Int32Array;
  /** The indexes into `ends` of the counted lines. Left out if no line is ignored. */
  readonly counted?: Int32Array;
  /** How many bytes of the file this chunk has consumed. */
  readonly length: number;
  /** The consumed bytes are known to be valid UTF-8. */
  readonly isUtf8: boolean;
}

/** `bytes` are the consumed bytes. They are valid until the next chunk is asked for. */
export type ChunkWithBytes = ScannedChunk & { readonly bytes: Buffer };

/** The lines that start at a byte offset in [start, end). `start` must be the start of a line. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
  /** `end` is the start of a line too, so there is no need to read a whole chunk beyond it. */
  readonly endsAtLineStart?: boolean;
}

export interface SplitJob extends ByteRange {
  readonly store: ByteStore;
  readonly splitting: Splitting;
  readonly chunkSize?: number;
}

/** Feeds a store to the kernel. A line that a chunk cuts short is read again with the next chunk. */
export function* splitLines(kernel: TextKernel, job: SplitJob): Generator<ChunkWithBytes> {
  const { store, splitting, end } = job;
  for (let position = job.start, isWithinLine = false; position < end || isWithinLine;) {
    const { buffer } = kernel.memory; // The memory may have grown since the last chunk.
    const target = Buffer.from(buffer, kernel.CHUNK.value, job.chunkSize ?? kernel.CHUNK_SIZE.value);
    // One more byte tells a CR from a CRLF.
    const chunk = readBytes(store, position, job.endsAtLineStart ? target.subarray(0, end + 1 - position) : target);
    const isLast = position + chunk.length === store.size;
    // UTF-8 is checked first, since the kernel may rewrite the chunk in place.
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
