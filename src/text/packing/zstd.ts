import { ZSTDDecoder } from 'zstddec/stream';
import type { ByteStore } from '../sources/byteStore';
import { packedChunks, TRUNCATED, type Unpacking } from './unpacking';

export async function* zstd(store: ByteStore, unpacking: Unpacking): AsyncGenerator<Uint8Array> {
  const decoder = new ZSTDDecoder();
  await decoder.init();
  // After an error the decoder gives empty chunks without end. A sound step that gives none uses up at least a byte.
  let idleStepsLeft = 0;
  function* input(): Generator<Uint8Array> {
    for (const chunk of packedChunks(store, unpacking)) {
      idleStepsLeft = chunk.length + 1;
      yield chunk;
    }
  }
  try {
    for (const chunk of decoder.decodeStreaming(input()) as Iterable<Uint8Array>) {
      if (chunk.length > 0) yield chunk;
      else if (--idleStepsLeft < 0) throw new Error('or it needs a window of over 128 MB');
    }
  } catch (error) {
    throw (error as Error).message.startsWith('Incomplete stream') ? new Error(TRUNCATED) : error;
  }
}
