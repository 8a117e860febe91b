import type { Splitting } from '../../kernels/text/contract';
import { readBytes, type ByteStore } from '../sources/byteStore';
import type { TextKernel } from './kernel';
import type { LineBlock } from '../lines/lineIndex';

export const UTF8_BOM = Buffer.from('\ufeff');

export interface ScannedChunk extends LineBlock {
  /** One for each counted line. May be a view of the kernel's memory, valid until the kernel is called again. */
  readonly hashes: BigUint64Array<ArrayBuffer>;
  /** Under masks, a hash of each counted line in which all values count alike. May be such a view too. */
  readonly templates: Int32Array<ArrayBuffer>;
  /** Which of `ends` are not ignored. All of them, if this is left out. */
  readonly counted?: Int32Array;
  /** The bytes of the file that this chunk has dealt with. */
  readonly length: number;
}

/** `bytes` are those that the chunk has dealt with. They are valid until the next chunk is asked for. */
export type ChunkWithBytes = ScannedChunk & { readonly bytes: Uint8Array };

export interface SplitJob {
  readonly store: ByteStore;
  readonly start: number;
  readonly splitting: Splitting;
  readonly chunkSize?: number;
}

/** Feeds a store to the kernel. A line that a chunk cuts short is read again with the next chunk. */
export function* splitLines(kernel: TextKernel, job: SplitJob): Generator<ChunkWithBytes> {
  const { store, splitting } = job;
  for (let position = job.start; position < store.size;) {
    const { buffer } = kernel.memory; // The memory may have grown since the last chunk.
    const chunk = new Uint8Array(buffer, kernel.CHUNK.value, job.chunkSize ?? kernel.CHUNK_SIZE.value);
    const filled = readBytes(store, position, chunk).length;
    const length = kernel.splitChunk(filled, Number(position + filled === store.size), splitting);
    const ends = new Uint32Array(buffer, kernel.LINE_ENDS.value, kernel.linesInChunk()).slice();
    const hashes = new BigUint64Array(buffer, kernel.HASHES.value, ends.length);
    const templates = new Int32Array(buffer, kernel.TEMPLATES.value, ends.length);
    yield { position, length, ends, hashes, templates, bytes: chunk.subarray(0, length) };
    position += length;
  }
}
