import { Truncated } from '../failures';

/** Reads given numbers of bytes from a stream of chunks. Once the stream has failed, every read throws its error. */
export class ChunkReader {
  position = 0;
  private held: Uint8Array = new Uint8Array(0);
  private next?: Promise<IteratorResult<Uint8Array>>;

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  /** The next bytes, without consuming them. Empty only at the end of the stream. */
  async peek(): Promise<Uint8Array> {
    while (this.held.length === 0) {
      const next = await (this.next ??= this.chunks.next());
      if (next.done) break;
      [this.held, this.next] = [next.value, undefined];
    }
    return this.held;
  }

  async *stream(length: number): AsyncGenerator<Uint8Array> {
    for (let left = length; left > 0;) {
      const chunk = (await this.peek()).subarray(0, left);
      if (chunk.length === 0) throw new Truncated();
      this.held = this.held.subarray(chunk.length);
      this.position += chunk.length;
      left -= chunk.length;
      yield chunk;
    }
  }

  take(length: number): Promise<Buffer> {
    return joined(this.stream(length));
  }

  async skipTo(position: number): Promise<void> {
    for (const chunks = this.stream(position - this.position); !(await chunks.next()).done;);
  }

  /** Skips to the first byte that `find` locates in a chunk, and tells whether there is one. */
  async skipUntil(find: (chunk: Uint8Array) => number): Promise<boolean> {
    for (let chunk; (chunk = await this.peek()).length > 0;) {
      const at = find(chunk);
      await this.skipTo(this.position + (at < 0 ? chunk.length : at));
      if (at >= 0) return true;
    }
    return false;
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}

export async function joined(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}
