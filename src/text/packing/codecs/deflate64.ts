// Deflate (RFC 1951) with a 64 KB window and longer matches. Windows writes it for large files, and zlib cannot read
// it. zip.js 2.25 offers it only for entries of a zip, not for 7z, and zlib-streams 1.0 fails at the longest match.
import { Damaged } from '../failures';
import type { Input } from './input';
import { Window } from './window';

const WINDOW_SIZE = 64 * 1024;
const CHUNK_SIZE = 256 * 1024;
const MIN_MATCH = 3;
const MAX_MATCH = MIN_MATCH + 0xffff;
const MAX_CODE_LENGTH = 15;
const END_OF_BLOCK = 256;
/** In plain Deflate this symbol means the length 258. In Deflate64, 16 bits of length follow it. */
const LONG_MATCH = 285;
const BlockType = { stored: 0, fixed: 1, dynamic: 2 };
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** A canonical Huffman code: how many codes each length has, and the symbols in the order of their codes. */
interface Code {
  readonly counts: Uint16Array;
  readonly symbols: Uint16Array;
}

const FIXED_CODES = [
  codeOf(Array.from({ length: 288 }, (_, symbol) => (symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7))),
  codeOf(Array<number>(32).fill(5)),
];

export function* deflate64(input: Input): Generator<Uint8Array> {
  const bits = new Bits(input);
  const window = new Window(WINDOW_SIZE);
  for (let isLast = false; !isLast;) {
    isLast = bits.read(1) === 1;
    const type = bits.read(2);
    if (type > BlockType.dynamic) throw new Damaged('invalid block type');
    if (type === BlockType.stored) {
      bits.align();
      const header = input.take(4);
      if ((header.readUInt16LE(0) ^ header.readUInt16LE(2)) !== 0xffff) throw new Damaged('invalid block length');
      window.append(input.take(header.readUInt16LE(0)));
      yield window.flush();
      continue;
    }
    const codes = type === BlockType.fixed ? FIXED_CODES : readCodes(bits);
    for (let hasMore = true; hasMore; yield window.flush()) hasMore = decodeChunk(bits, codes, window);
  }
}

/** Returns whether the block goes on. */
function decodeChunk(bits: Bits, [literals, distances]: Code[], window: Window): boolean {
  window.reserve(CHUNK_SIZE + MAX_MATCH);
  for (const end = window.end + CHUNK_SIZE; window.end < end;) {
    const symbol = bits.decode(literals);
    if (symbol === END_OF_BLOCK) return false;
    if (symbol > LONG_MATCH) throw new Damaged('invalid length');
    if (symbol < END_OF_BLOCK) {
      window.bytes[window.end++] = symbol;
      continue;
    }
    const length = MIN_MATCH + (symbol === LONG_MATCH ? bits.read(16) : bits.valueIn(symbol - END_OF_BLOCK - 1, 2));
    window.copyMatch(1 + bits.valueIn(bits.decode(distances), 1), length);
  }
  return true;
}

function readCodes(bits: Bits): Code[] {
  const [literalCount, distanceCount, lengthCount] = [bits.read(5) + 257, bits.read(5) + 1, bits.read(4) + 4];
  const ofLengths = CODE_LENGTH_ORDER.map(() => 0);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, lengthCount)) ofLengths[symbol] = bits.read(3);
  const code = codeOf(ofLengths);
  const lengths: number[] = [];
  while (lengths.length < literalCount + distanceCount) {
    // Symbol 16 repeats the previous length, and 17 and 18 repeat a length of zero.
    const symbol = bits.decode(code);
    const length = symbol < 16 ? symbol : symbol === 16 ? (lengths.at(-1) ?? 0) : 0;
    const count = symbol < 16 ? 1 : symbol < 18 ? 3 + bits.read(symbol - 14) : 11 + bits.read(7);
    lengths.push(...Array<number>(count).fill(length));
  }
  if (lengths.length > literalCount + distanceCount) throw new Damaged('invalid code lengths');
  return [codeOf(lengths.slice(0, literalCount)), codeOf(lengths.slice(literalCount))];
}

function codeOf(lengths: number[]): Code {
  const used = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0);
  const counts = new Uint16Array(MAX_CODE_LENGTH + 1);
  for (const symbol of used) counts[lengths[symbol]]++;
  return { counts, symbols: Uint16Array.from(used.sort((a, b) => lengths[a] - lengths[b])) };
}

/** Reads the lowest bit first. */
class Bits {
  private held = 0;
  private count = 0;

  constructor(private readonly input: Input) {}

  read(length: number): number {
    for (; this.count < length; this.count += 8) this.held |= this.input.byte() << this.count;
    const value = this.held & ((1 << length) - 1);
    this.held >>>= length;
    this.count -= length;
    return value;
  }

  align(): void {
    this.read(this.count);
  }

  decode({ counts, symbols }: Code): number {
    for (let length = 1, rank = 0, shorter = 0; length <= MAX_CODE_LENGTH; length++) {
      rank = 2 * rank + this.read(1);
      if (rank < counts[length]) return symbols[shorter + rank];
      rank -= counts[length];
      shorter += counts[length];
    }
    throw new Damaged('invalid code');
  }

  /**
   * Reads a length or distance. Its code, `slot`, gives its bit length and the `slotBits` bits below its highest bit.
   * The remaining bits follow in the stream.
   */
  valueIn(slot: number, slotBits: number): number {
    const extraBits = (slot >> slotBits) - 1;
    if (extraBits <= 0) return slot;
    return ((slot - (extraBits << slotBits)) << extraBits) + this.read(extraBits);
  }
}
