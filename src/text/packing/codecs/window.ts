// The window's buffer grows with the output, up to the declared window size plus some slack. From then on, whenever it
// is full, the latest window of bytes slides to its start.
import { Damaged, Unsupported } from '../failures';

/** The window of `zstd --long=31`. */
const MAX_WINDOW_SIZE = 2 ** 31;

/** Room beyond the window, so that sliding it is rare. */
const MIN_SLACK = 4 * 1024 * 1024;
const SLACK_SHARE = 0.25;

const GROWTH = 4;

/** From this length on, one call of `copyWithin` beats a loop. */
const MIN_BULK_COPY = 48;

/**
 * The sliding window of an LZ77 decoder: recent output, which matches copy from. It is allocated as the output grows,
 * so a small file that declares a huge window stays cheap.
 */
export class Window {
  bytes = new Uint8Array(0);
  end = 0;
  /** How many bytes have slid out. */
  dropped = 0;
  private flushed = 0;

  constructor(private readonly size: number) {}

  /** Makes room for `length` more bytes. All earlier output must have been flushed. */
  reserve(length: number): void {
    if (this.end + length <= this.bytes.length) return;
    if (Math.min(this.size, this.end) > MAX_WINDOW_SIZE) throw new Unsupported('a window of over 2 GB');
    const kept = Math.min(this.size, MAX_WINDOW_SIZE);
    const fullSize = kept + Math.max(MIN_SLACK, Math.ceil(kept * SLACK_SHARE));
    const wanted = Math.max(this.end + length, this.end * GROWTH);
    // Go to the full size early, while the old buffer is small, since both buffers are in memory during the copy.
    if (this.bytes.length < fullSize) this.grow(wanted * GROWTH > fullSize ? fullSize : wanted);
    if (this.end + length <= this.bytes.length) return;
    this.bytes.copyWithin(0, this.end - kept, this.end);
    this.dropped += this.end - kept;
    this.end = this.flushed = kept;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Repeats earlier output. A match may overlap its own end. */
  copyMatch(distance: number, length: number): void {
    const { bytes, end } = this;
    if (distance > end || distance < 1) throw new Damaged('invalid distance');
    const from = end - distance;
    if (length < MIN_BULK_COPY) for (let at = 0; at < length; at++) bytes[end + at] = bytes[from + at];
    else
      for (let done = 0; done < length; done += distance + done)
        bytes.copyWithin(end + done, from, from + Math.min(distance + done, length - done));
    this.end = end + length;
  }

  /** A copy of the output since the last call. */
  flush(): Uint8Array {
    const chunk = this.bytes.slice(this.flushed, this.end);
    this.flushed = this.end;
    return chunk;
  }

  /** Forgets all output, so that later matches cannot reach it. */
  reset(): void {
    this.end = this.flushed = this.dropped = 0;
  }

  private grow(capacity: number): void {
    const old = this.bytes;
    try {
      this.bytes = new Uint8Array(capacity);
    } catch {
      throw new Unsupported(`a window of ${Math.ceil(this.size / 2 ** 20)} MB, more than fits in memory`);
    }
    this.bytes.set(old.subarray(0, this.end));
  }
}
