import { chunksOf, type ByteStore } from '../sources/byteStore';

const CR = 13;

/** The bytes without each carriage return that a line feed follows. */
export function* stripTrailingCr(store: ByteStore): Generator<Buffer> {
  // A final CR waits for the next chunk, which may start with its LF.
  for (const chunk of chunksOf(store, (bytes) => bytes.length - Number(bytes.at(-1) === CR)))
    yield Buffer.from(chunk.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}
