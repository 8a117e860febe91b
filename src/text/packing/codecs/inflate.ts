import { createInflateRaw } from 'node:zlib';
import type { Input } from './input';

/** Each chunk costs a trip to the thread pool. */
const UNPACKED_CHUNK_SIZE = 256 * 1024;

/**
 * Takes no byte beyond the end of the deflated data, and simply stops if the input ends first.
 *
 * Versions of Node differ in what follows a write that reaches that end: its callback, the stream's end, or both.
 * So this waits for whichever comes, and judges by the bytes that were used.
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
    for (let isHungry = true; isHungry && input.remaining > 0;) {
      const [packed, before] = [input.peek(), inflater.bytesWritten];
      yield* outputFor(packed);
      isHungry = input.take(inflater.bytesWritten - before).length === packed.length;
    }
  } finally {
    inflater.destroy();
  }
}
