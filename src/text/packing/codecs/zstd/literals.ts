// The first part of a compressed block: the bytes that no match gives.
import { Damaged } from '../../failures';
import { BackwardBits, highestBit, readFseTable } from './entropy';

const Type = { raw: 0, rle: 1, huffman: 2, treeless: 3 };
const STREAMS = 4;
const JUMP_TABLE_SIZE = 2 * (STREAMS - 1);

const MAX_CODE_LENGTH = 11;
const MAX_WEIGHTS = 255;
const WEIGHT_ACCURACY = 6;
/** If their header byte is at least this value, the weights are listed as half bytes. Otherwise they are FSE-coded. */
const PLAIN_WEIGHTS = 128;

/** For each value of the next `bits` bits: the symbol in the low byte, and the length of its code in the high byte. */
interface HuffmanTable {
  readonly entries: Uint16Array;
  readonly bits: number;
}

/** One instance serves a whole frame, since a block may reuse the previous Huffman table. */
export class Literals {
  private table?: HuffmanTable;

  read(block: Buffer): { bytes: Uint8Array; rest: Buffer } {
    const [type, sizeFormat] = [block[0] & 3, (block[0] >> 2) & 3];
    if (type < Type.huffman) {
      const start = [1, 2, 1, 3][sizeFormat];
      const size = block.readUIntLE(0, start) >> (start === 1 ? 3 : 4);
      if (type === Type.raw) return { bytes: block.subarray(start, start + size), rest: block.subarray(start + size) };
      return { bytes: Buffer.alloc(size, block.readUInt8(start)), rest: block.subarray(start + 1) };
    }
    // After the first four bits, the header has two sizes of equal width.
    const start = [3, 3, 4, 5][sizeFormat];
    const [sizes, sizeRange] = [Math.floor(block.readUIntLE(0, start) / 16), 2 ** (4 * start - 2)];
    const end = start + Math.floor(sizes / sizeRange);
    let streams = block.subarray(start, end);
    if (type === Type.huffman) {
      const { weights, rest } = readWeights(streams);
      [this.table, streams] = [tableOf(weights), rest];
    }
    if (!this.table) throw new Damaged('missing Huffman table');
    const bytes = Buffer.allocUnsafe(sizes % sizeRange);
    (sizeFormat === 0 ? decodeStream : decodeStreams)(streams, this.table, bytes);
    return { bytes, rest: block.subarray(end) };
  }
}

function readWeights(bytes: Buffer): { weights: number[]; rest: Buffer } {
  const first = bytes.readUInt8();
  if (first >= PLAIN_WEIGHTS) {
    const length = first - PLAIN_WEIGHTS + 1;
    const weights = Array.from({ length }, (_, at) => (bytes[1 + (at >> 1)] >> (at & 1 ? 0 : 4)) & 0xf);
    return { weights, rest: bytes.subarray(1 + ((length + 1) >> 1)) };
  }
  const { table, rest } = readFseTable(bytes.subarray(1, 1 + first), WEIGHT_ACCURACY, MAX_CODE_LENGTH + 1);
  const bits = new BackwardBits(rest);
  // Two states take turns until the bits run out.
  let [state, other] = [bits.read(table.accuracy), bits.read(table.accuracy)];
  const weights: number[] = [];
  while (bits.left >= 0 && weights.length <= MAX_WEIGHTS) {
    weights.push(table.symbols[state]);
    [state, other] = [other, table.next(state, bits)];
  }
  return { weights: [...weights, table.symbols[state]], rest: bytes.subarray(1 + first) };
}

/** Each step in weight doubles a symbol's share of the table. The last symbol is not listed, and takes what is left. */
function tableOf(listed: number[]): HuffmanTable {
  const total = listed.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const bits = highestBit(total) + 1;
  const left = (1 << bits) - total;
  if (total === 0 || bits > MAX_CODE_LENGTH || left & (left - 1) || listed.length > MAX_WEIGHTS)
    throw new Damaged('invalid Huffman table');
  const weights = [...listed, highestBit(left) + 1];
  const entries = new Uint16Array(1 << bits);
  for (let weight = 1, at = 0; weight <= bits; weight++)
    for (let symbol = -1; (symbol = weights.indexOf(weight, symbol + 1)) >= 0;)
      entries.fill(symbol | ((bits + 1 - weight) << 8), at, (at += 1 << (weight - 1)));
  return { entries, bits };
}

function decodeStreams(streams: Buffer, table: HuffmanTable, target: Buffer): void {
  const share = Math.ceil(target.length / STREAMS);
  for (let stream = 0, start = JUMP_TABLE_SIZE; stream < STREAMS; stream++) {
    const end = stream < STREAMS - 1 ? start + streams.readUInt16LE(2 * stream) : streams.length;
    decodeStream(streams.subarray(start, end), table, target.subarray(stream * share, (stream + 1) * share));
    start = end;
  }
}

function decodeStream(stream: Buffer, table: HuffmanTable, target: Buffer): void {
  const bits = new BackwardBits(stream);
  for (let at = 0; at < target.length; at++) {
    const entry = table.entries[bits.peek(table.bits)];
    target[at] = entry;
    bits.left -= entry >> 8;
  }
  if (bits.left !== 0) throw new Damaged('invalid literals');
}
