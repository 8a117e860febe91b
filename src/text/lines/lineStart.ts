import { readBytes, type ByteStore } from '../sources/byteStore';

const LF = 10;
const CR = 13;

/** Most lines are far shorter, so one read is enough. */
const WINDOW_SIZE = 4096;

const window = Buffer.allocUnsafeSlow(WINDOW_SIZE);

/** The first offset from `from` on that follows a line end, or else `to`. In strict mode only LF ends a line. */
export function nextLineStart(store: ByteStore, from: number, to: number, strict: boolean): number {
  // Windows overlap by a byte, since only the byte after a CR tells whether it ends a line.
  for (let position = from - 1; position + 1 < to; position += WINDOW_SIZE - 1) {
    const bytes = readBytes(store, position, window);
    for (let at = 1; at < bytes.length; at++)
      if (bytes[at - 1] === LF || (bytes[at - 1] === CR && bytes[at] !== LF && !strict))
        return Math.min(position + at, to);
  }
  return to;
}
