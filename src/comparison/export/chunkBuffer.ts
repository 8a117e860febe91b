const CHUNK_SIZE = 256 * 1024;

/** The most bytes that may be added between two checks of `isFull`. */
const HEADROOM = 128 * 1024;

/** Gathers small pieces of output into chunks. Take the chunk as soon as it is full. */
export class ChunkBuffer {
  private readonly bytes = new Uint8Array(CHUNK_SIZE + HEADROOM);
  private size = 0;

  get isFull(): boolean {
    return this.size >= CHUNK_SIZE;
  }

  addBytes(bytes: Uint8Array): void {
    this.bytes.set(bytes, this.size);
    this.size += bytes.length;
  }

  /** Adds text of any length. If it does not fit, yields the buffered bytes and then the text. */
  *addText(text: string): Generator<Uint8Array> {
    const bytes = Buffer.from(text);
    if (this.size + bytes.length <= CHUNK_SIZE) return this.addBytes(bytes);
    yield this.take();
    yield bytes;
  }

  addAscii(text: string): void {
    for (let at = 0; at < text.length; at++) this.bytes[this.size++] = text.charCodeAt(at);
  }

  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.size);
    this.size = 0;
    return chunk;
  }
}
