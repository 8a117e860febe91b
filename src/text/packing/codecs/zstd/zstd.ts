// A Zstandard frame (RFC 8878): a header, blocks, and perhaps a checksum.
// zstddec 0.3, fzstd 0.1 and zstd-codec 0.1 fail at `--long=31`. The first also loops on damage, and the second
// verifies no checksum. @hpcc-js/wasm-zstd 1.12 has one stream for all callers, and Node 20 has no zstd.
import { Damaged, Unsupported } from '../../failures';
import type { Input } from '../input';
import { Window } from '../window';
import { Literals } from './literals';
import { Sequences } from './sequences';
import { XxHash64 } from './xxHash64';

const FRAME_MAGIC = 0xfd2fb528;
const Flag = { dictionary: 0x03, checksum: 0x04, reserved: 0x08, singleSegment: 0x20 };
const BlockType = { raw: 0, rle: 1, compressed: 2 };
const BLOCK_HEADER_SIZE = 3;
const MAX_BLOCK_SIZE = 128 * 1024;
const MIN_WINDOW_BITS = 10;

export function* zstdFrame(input: Input): Generator<Uint8Array> {
  // Any other frame is a skippable frame, such as those in which pzstd records sizes.
  if (input.take(4).readUInt32LE() !== FRAME_MAGIC) return input.skip(input.take(4).readUInt32LE());
  const { windowSize, contentSize, hasChecksum } = readHeader(input);
  const hash = hasChecksum ? new XxHash64() : undefined;
  let size = 0;
  for (const chunk of blocks(input, windowSize)) {
    hash?.update(chunk);
    size += chunk.length;
    yield chunk;
  }
  if (size !== (contentSize ?? size)) throw new Damaged('incorrect size');
  if (hash && input.take(4).readUInt32LE() !== hash.lowWord()) throw new Damaged('incorrect checksum');
}

function readHeader(input: Input): { windowSize: number; contentSize?: number; hasChecksum: boolean } {
  const readNumber = (size: number): number => input.take(size).reduceRight((high, byte) => high * 256 + byte, 0);
  const flags = input.byte();
  if (flags & Flag.reserved) throw new Damaged('invalid header');
  const isSingleSegment = (flags & Flag.singleSegment) !== 0;
  const windowCode = isSingleSegment ? 0 : input.byte();
  if (readNumber([0, 1, 2, 4][flags & Flag.dictionary]) !== 0) throw new Unsupported('a separate dictionary');
  const sizeBytes = [Number(isSingleSegment), 2, 4, 8][flags >> 6];
  // The two-byte form of the size is stored minus 256.
  const size = readNumber(sizeBytes) + (sizeBytes === 2 ? 256 : 0);
  return {
    windowSize: isSingleSegment ? size : 2 ** (MIN_WINDOW_BITS + (windowCode >> 3)) * (1 + (windowCode & 7) / 8),
    contentSize: sizeBytes > 0 ? size : undefined,
    hasChecksum: (flags & Flag.checksum) !== 0,
  };
}

function* blocks(input: Input, windowSize: number): Generator<Uint8Array> {
  const [window, literals, sequences] = [new Window(windowSize), new Literals(), new Sequences()];
  const maxContent = Math.min(windowSize, MAX_BLOCK_SIZE);
  for (let isLast = false; !isLast;) {
    const header = input.take(BLOCK_HEADER_SIZE).readUIntLE(0, BLOCK_HEADER_SIZE);
    const [type, size] = [(header >> 1) & 3, header >> 3];
    isLast = (header & 1) === 1;
    if (size > MAX_BLOCK_SIZE || type > BlockType.compressed) throw new Damaged('invalid block header');
    if (type === BlockType.compressed) {
      const { bytes, rest } = literals.read(input.take(size));
      window.reserve(maxContent);
      sequences.execute(rest, bytes, window, window.end + maxContent);
      yield window.flush();
      continue;
    }
    for (const chunk of type === BlockType.raw ? input.stream(size) : [Buffer.alloc(size, input.byte())]) {
      window.append(chunk);
      yield window.flush();
    }
  }
}
