// The two framings of LZMA: one plain stream, as in a zip, and the chunks of LZMA2, as in xz.
import { Damaged, isTruncation, Truncated } from '../../failures';
import type { Input } from '../input';
import { Window } from '../window';
import { LzmaDecoder, MAX_MATCH } from './lzmaDecoder';
import { RANGE_START_SIZE, RangeDecoder } from './rangeDecoder';

const CHUNK_SIZE = 256 * 1024;
const MIN_DICTIONARY_SIZE = 4096;
/** An upper bound on the packed bytes that one LZMA symbol takes. */
const MAX_SYMBOL_SIZE = 64;

/**
 * The control byte that starts an LZMA2 chunk. From `packed` on, each value starts a range that resets more than the
 * previous one: nothing, the state, the properties too, and the dictionary too.
 */
const Control = {
  end: 0,
  storedNewDictionary: 1,
  stored: 2,
  packed: 0x80,
  newState: 0xa0,
  newProperties: 0xc0,
  newDictionary: 0xe0,
};
const MAX_DICTIONARY_CODE = 40;

/** `properties` is one byte for lc, lp and pb, and then four bytes for the dictionary size. */
export function* lzma(input: Input, properties: Buffer, size: number): Generator<Uint8Array> {
  const decoder = new LzmaDecoder(properties[0]);
  const window = new Window(Math.max(MIN_DICTIONARY_SIZE, properties.readUInt32LE(1)));
  const range = new RangeDecoder(input.take(RANGE_START_SIZE));
  for (let left = size; left > 0;) {
    [range.bytes, range.at] = [input.peek(2 * MAX_SYMBOL_SIZE), 0];
    const margin = range.bytes.length < input.remaining ? MAX_SYMBOL_SIZE : 0;
    const wanted = Math.min(left, CHUNK_SIZE);
    window.reserve(wanted + MAX_MATCH);
    decoder.decode(range, window, window.end + wanted, range.bytes.length - margin);
    input.skip(range.at);
    const chunk = window.flush();
    left -= chunk.length;
    yield chunk;
  }
}

export function* lzma2(input: Input, dictionaryCode: number): Generator<Uint8Array> {
  if (dictionaryCode > MAX_DICTIONARY_CODE) throw new Damaged('invalid dictionary size');
  const window = new Window((2 + (dictionaryCode & 1)) * 2 ** ((dictionaryCode >> 1) + 11));
  let decoder: LzmaDecoder | undefined;
  for (let control; (control = input.byte()) !== Control.end;) {
    if (control === Control.storedNewDictionary || control >= Control.newDictionary) {
      window.reset();
      decoder = undefined;
    }
    if (control <= Control.stored) {
      for (const chunk of input.stream(input.take(2).readUInt16BE() + 1)) {
        window.append(chunk);
        yield window.flush();
      }
      continue;
    }
    const sizes = input.take(4);
    if (control >= Control.newProperties) decoder = new LzmaDecoder(input.byte());
    else if (!decoder || control < Control.packed) throw new Damaged('invalid LZMA2 chunk');
    else if (control >= Control.newState) decoder = new LzmaDecoder(decoder.properties);
    const size = ((control & 0x1f) << 16) + sizes.readUInt16BE(0) + 1;
    yield* packedChunk(input, sizes.readUInt16BE(2) + 1, size, decoder, window);
  }
}

function* packedChunk(
  input: Input,
  packedSize: number,
  size: number,
  decoder: LzmaDecoder,
  window: Window,
): Generator<Uint8Array> {
  const packed = input.takeUpTo(packedSize);
  const isCut = packed.length < packedSize;
  if (isCut && packed.length < RANGE_START_SIZE) throw new Truncated();
  const range = new RangeDecoder(packed);
  window.reserve(size + MAX_MATCH);
  const end = window.end + size;
  try {
    for (; window.end < end; yield window.flush())
      decoder.decode(range, window, Math.min(end, window.end + CHUNK_SIZE), packed.length);
  } catch (error) {
    if (!isTruncation(error)) throw error;
    if (isCut) yield window.flush();
  }
  if (isCut) throw new Truncated();
  if (window.end !== end || !range.isFinished) throw new Damaged('invalid LZMA2 chunk');
}
