import { readBytes, type ByteStore } from '../../sources/byteStore';
import { Truncated } from '../failures';

const READ_SIZE = 256 * 1024;

/** Reads packed bytes from start to end. The buffers that it returns are never overwritten. */
export class Input {
  private held = Buffer.alloc(0);
  private at = 0;
  private heldEnd = 0;

  constructor(
    private readonly store: ByteStore,
    private readonly onRead?: (bytes: number) => void,
  ) {}

  /** How many bytes have been taken. */
  get position(): number {
    return this.heldEnd - this.held.length + this.at;
  }

  get remaining(): number {
    return this.store.size - this.position;
  }

  /** At least `length` bytes, unless the input ends first. They are not consumed. */
  peek(length = 1): Buffer {
    if (this.held.length - this.at < length && this.heldEnd < this.store.size) {
      const { position } = this;
      const size = Math.min(Math.max(length, READ_SIZE), this.remaining);
      this.held = readBytes(this.store, position, Buffer.allocUnsafe(size));
      [this.at, this.heldEnd] = [0, position + size];
      this.onRead?.(this.heldEnd);
    }
    return this.held.subarray(this.at);
  }

  take(length: number): Buffer {
    const bytes = this.takeUpTo(length);
    if (bytes.length < length) throw new Truncated();
    return bytes;
  }

  takeUpTo(length: number): Buffer {
    const bytes = this.peek(length).subarray(0, length);
    this.at += bytes.length;
    return bytes;
  }

  byte(): number {
    return this.at < this.held.length ? this.held[this.at++] : this.take(1)[0];
  }

  /** The next `length` bytes in chunks. If there are too few, it throws after giving those. */
  *stream(length: number): Generator<Buffer> {
    for (let left = length; left > 0;) {
      const chunk = this.take(Math.min(left, this.peek().length || 1));
      left -= chunk.length;
      yield chunk;
    }
  }

  skip(length: number): void {
    for (const chunks = this.stream(length); !chunks.next().done;);
  }

  skipZeros(): void {
    while (this.peek()[0] === 0) while (this.at < this.held.length && this.held[this.at] === 0) this.at++;
  }
}
