import { setImmediate } from 'node:timers/promises';
import type { Chunks } from './unpacking';

/** After this many bytes the event loop gets a turn, so that a cancellation can arrive. */
const BYTES_PER_TURN = 256 * 1024;

/** Passes on the chunks that are not empty, and yields to the event loop regularly so as not to block the thread. */
export async function* paced(chunks: Chunks, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  let bytesInTurn = 0;
  for await (const chunk of chunks) {
    if (chunk.length > 0) yield chunk;
    if ((bytesInTurn += chunk.length) >= BYTES_PER_TURN) bytesInTurn = await setImmediate(0);
    signal?.throwIfAborted();
  }
}
