// What the unpackers share with their callers.
import { chunksOf, type ByteStore } from '../sources/byteStore';

/** The message of an error for data that ends too soon. */
export const TRUNCATED = 'truncated';

export interface Unpacking {
  readonly signal?: AbortSignal;
  /** Hears that bytes after the packed data were left out. */
  readonly onTrailingBytes?: () => void;
  /** Hears how many packed bytes have been read so far. */
  readonly onRead?: (bytes: number) => void;
}

/** Copies, as an unpacker may read a chunk after it has asked for the next. */
export function* packedChunks(store: ByteStore, { onRead }: Unpacking): Generator<Buffer, void> {
  let read = 0;
  for (const chunk of chunksOf(store)) {
    onRead?.((read += chunk.length));
    yield Buffer.from(chunk);
  }
}
