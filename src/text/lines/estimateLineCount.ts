import { readBytes, type ByteStore } from '../sources/byteStore';

const WINDOWS = 64;
const WINDOW_BYTES = 4096;
const LINE_END = /\r\n?|\n/g;

/** About how many lines a text has, by the line ends in evenly spaced windows. */
export function estimateLineCount(store: ByteStore): number {
  const buffer = Buffer.allocUnsafe(WINDOW_BYTES);
  const stride = Math.max(WINDOW_BYTES, Math.ceil(store.size / WINDOWS));
  let [lineEnds, bytes] = [0, 0];
  for (let position = 0; position < store.size; position += stride) {
    const window = readBytes(store, position, buffer);
    lineEnds += window.toString('latin1').match(LINE_END)?.length ?? 0;
    bytes += window.length;
  }
  return bytes === 0 ? 0 : Math.round((lineEnds * store.size) / bytes);
}
