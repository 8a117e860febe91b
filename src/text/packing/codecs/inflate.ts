import { createInflateRaw } from 'node:zlib';
import type { Input } from './input';

/** Large, since each chunk costs a round trip to libuv's thread pool. */
const UNPACKED_CHUNK_SIZE = 256 * 1024;

/**
 * Consumes no byte beyond the end of the deflated data, and stops without an error if the input ends first.
 *
 * After a write that reaches the end of the data, Node calls its callback, ends the stream, or both, by version.
 * So this waits for either, and detects the end of the data by input that was not consumed.
 */
export async function* inflate(input: Input): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: UNPACKED_CHUNK_SIZE });
  let wake = (): void => undefined;
  for (const event of ['readable', 'end', 'error', 'close']) inflater.on(event, () => wake());

  async function* outputFor(packed: Buffer): AsyncGenerator<Buffer> {
    const write = { isDone: false };
    inflater.write(packed, () => {
      write.isDone = true;
      wake();
    });
    for (;;) {
      if (inflater.errored) throw inflater.errored;
      const chunk = inflater.read() as Buffer | null;
      if (chunk) yield chunk;
      else if (write.isDone || inflater.readableEnded || inflater.destroyed) return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  try {
    for (let needsInput = true; needsInput && input.remaining > 0;) {
      const [packed, before] = [input.peek(), inflater.bytesWritten];
      yield* outputFor(packed);
      needsInput = input.take(inflater.bytesWritten - before).length === packed.length;
    }
  } finally {
    inflater.destroy();
  }
}
