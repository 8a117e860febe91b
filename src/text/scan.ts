import { readBytes, type ByteStore } from './byteStore';
import type { TextKernel } from './kernel';
import type { LineBlock } from './lineIndex';
import { WHITESPACE_MODES, type TextOptions } from './options';

/** Plain data, so that it can cross threads. */
export interface ScanJob {
  readonly store: ByteStore;
  readonly options: TextOptions;
  /** Hashes can be compared only if they were made with the same key. */
  readonly key: Uint8Array;
  /** For tests of chunk boundaries. At least 2, and at most the kernel's own size, which is the default. */
  readonly chunkSize?: number;
}

export interface ScannedChunk extends LineBlock {
  /** One for each of `ends`. A view of the kernel's memory, valid until the kernel is called again. */
  readonly hashes: BigUint64Array<ArrayBuffer>;
  /** The bytes of the file that this chunk has dealt with. */
  readonly length: number;
}

const UTF8_BOM = Buffer.from('\ufeff');

/** The offset of the first line. */
export function textStart({ store, options }: ScanJob): number {
  const hasBom = UTF8_BOM.equals(readBytes(store, 0, new Uint8Array(UTF8_BOM.length)));
  return hasBom && !options.strict ? UTF8_BOM.length : 0;
}

/** Splits a store into lines and hashes them. A line that a chunk cuts short is read again with the next chunk. */
export function* scan(kernel: TextKernel, job: ScanJob): Generator<ScannedChunk> {
  const { store, key } = job;
  const { strict = false, whitespace = 'keep' } = job.options;
  new Uint8Array(kernel.memory.buffer, kernel.KEY.value, kernel.KEY_SIZE.value).set(key);
  kernel.setWhitespaceMode(WHITESPACE_MODES.indexOf(strict ? 'keep' : whitespace));

  for (let position = textStart(job); position < store.size;) {
    const { buffer } = kernel.memory; // The memory may have grown since the last chunk.
    const chunk = new Uint8Array(buffer, kernel.CHUNK.value, job.chunkSize ?? kernel.CHUNK_SIZE.value);
    const filled = readBytes(store, position, chunk).length;
    const length = kernel.splitChunk(filled, Number(position + filled === store.size), Number(strict));
    const ends = new Uint32Array(buffer, kernel.LINE_ENDS.value, kernel.linesInChunk()).slice();
    const hashes = new BigUint64Array(buffer, kernel.HASHES.value, ends.length);
    yield { position, length, ends, hashes };
    position += length;
  }
}
