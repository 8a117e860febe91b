import { setImmediate } from 'node:timers/promises';
import type { Chunks } from './unpacking';

/** The event loop turns after so many unpacked bytes, which is when a cancellation can be heard. */
const BYTES_PER_TURN = 256 * 1024;

/** Drops empty chunks, and keeps a long run of work from blocking the thread. */
export async function* paced(chunks: Chunks, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  let bytesInTurn = 0;
  for await (const chunk of chunks) {
    if (chunk.length > 0) yield chunk;
    if ((bytesInTurn += chunk.length) >= BYTES_PER_TURN) bytesInTurn = await setImmediate(0);
    signal?.throwIfAborted();
  }
}
