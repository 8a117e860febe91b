// The header of a 7z archive. Files are joined into solid blocks ("folders" in the format), each packed by a chain of
// coders.
import { Input } from '../codecs/input';
import { Damaged, Unsupported } from '../failures';

// prettier-ignore
const Id = {
  end: 0, header: 1, streams: 4, files: 5, packInfo: 6, unpackInfo: 7, subStreams: 8, sizes: 9, checksums: 10,
  blocks: 11, unpackedSizes: 12, fileCounts: 13, emptyStream: 14, emptyFile: 15, names: 17, attributes: 21, packedHeader: 23,
};
const CoderFlag = { idSize: 0x0f, severalStreams: 0x10, properties: 0x20 };

/** Packed data starts after the signature and the pointer to the header. */
export const START_HEADER_SIZE = 32;

/** Bounds the memory for lists. An archive with a longer list would exceed the limit on entries anyway. */
const MAX_COUNT = 2_000_000;

export interface Coder {
  /** In hex. */
  readonly id: string;
  readonly properties: Buffer;
  size: number;
}

export interface Part {
  readonly size: number;
  checksum?: number;
}

export interface SolidBlock {
  /** In the order of unpacking, if they form one chain. */
  coders: Coder[];
  readonly packedStreams: number;
  start: number;
  packedSize: number;
  parts: Part[];
}

export interface FileRecord {
  readonly name: string;
  readonly attributes: number;
  /** A file of kind `content` takes the next part of the solid blocks. */
  readonly kind: 'content' | 'empty' | 'folder';
}

export interface Header {
  readonly blocks: SolidBlock[];
  /** Left out if the real header is the content of the first block. */
  readonly files?: FileRecord[];
}

class Fields extends Input {
  constructor(bytes: Buffer) {
    super({ name: '', size: bytes.length, bytes });
  }

  /**
   * A variable-length number. Each leading 1 bit of the first byte adds a byte, and its other bits are the top bits.
   */
  number(): number {
    const first = this.byte();
    const further = Math.clz32(~(first << 24));
    return this.take(further).reduceRight((high, byte) => high * 256 + byte, first & (0x7f >> further));
  }

  list<Item>(read: (index: number) => Item, length = this.number()): Item[] {
    if (length > MAX_COUNT) throw new Unsupported('millions of entries');
    return Array.from({ length }, (_, index) => read(index));
  }

  flags(length: number): boolean[] {
    const bytes = this.take(Math.ceil(length / 8));
    return this.list((at) => (bytes[at >> 3] & (0x80 >> (at & 7))) !== 0, length);
  }

  /** Which items have a value. */
  presence(length: number): boolean[] {
    return this.byte() ? this.list(() => true, length) : this.flags(length);
  }

  words(presence: boolean[]): (number | undefined)[] {
    return presence.map((isThere) => (isThere ? this.take(4).readUInt32LE() : undefined));
  }

  checksums(length: number): (number | undefined)[] {
    return this.accepts(Id.checksums) ? this.words(this.presence(length)) : [];
  }

  accepts(id: number): boolean {
    return this.peek()[0] === id && this.byte() === id;
  }

  expect(id: number): void {
    if (this.byte() !== id) throw new Unsupported('an unknown kind of header');
  }

  /** Reads the "external" flag, which must be 0: 7-Zip always stores the data that follows in the header itself. */
  inline(): this {
    this.expect(0);
    return this;
  }
}

export function parseHeader(bytes: Buffer): Header {
  const fields = new Fields(bytes);
  if (fields.accepts(Id.packedHeader)) return { blocks: readStreams(fields) };
  fields.expect(Id.header);
  const blocks = fields.accepts(Id.streams) ? readStreams(fields) : [];
  const files = fields.accepts(Id.files) ? readFiles(fields) : [];
  fields.expect(Id.end);
  return { blocks, files };
}

function readStreams(fields: Fields): SolidBlock[] {
  if (fields.accepts(Id.end)) return [];
  fields.expect(Id.packInfo);
  let start = START_HEADER_SIZE + fields.number();
  const streamCount = fields.number();
  fields.expect(Id.sizes);
  const packedSizes = fields.list(() => fields.number(), streamCount);
  fields.checksums(streamCount);
  fields.expect(Id.end);

  const blocks = readBlocks(fields);
  let stream = 0;
  for (const block of blocks) {
    block.start = start;
    block.packedSize = sum(packedSizes.slice(stream, (stream += block.packedStreams)));
    start += block.packedSize;
  }
  if (fields.accepts(Id.subStreams)) readParts(fields, blocks);
  fields.expect(Id.end);
  return blocks;
}

function readBlocks(fields: Fields): SolidBlock[] {
  fields.expect(Id.unpackInfo);
  fields.expect(Id.blocks);
  const count = fields.number();
  fields.inline();
  const graphs = fields.list(() => readCoders(fields), count);
  fields.expect(Id.unpackedSizes);
  for (const { coders } of graphs) for (const coder of coders) coder.size = fields.number();
  const checksums = fields.checksums(count);
  fields.expect(Id.end);
  return graphs.map(({ coders, sources, packedStreams }, block) => {
    const used = new Set(sources.values());
    const chain: Coder[] = [];
    let at: number | undefined = coders.findIndex((_, index) => !used.has(index));
    for (; at !== undefined && chain.length < coders.length; at = sources.get(at)) chain.unshift(coders[at]);
    const parts = [{ size: chain[chain.length - 1].size, checksum: checksums[block] }];
    return { coders: packedStreams === 1 ? chain : coders, packedStreams, start: 0, packedSize: 0, parts };
  });
}

/** `sources` tells for an input which coder's output it takes. The other inputs are packed streams. */
function readCoders(fields: Fields): { coders: Coder[]; sources: Map<number, number>; packedStreams: number } {
  let inputs = 0;
  const coders = fields.list((): Coder => {
    const flags = fields.byte();
    const id = fields.take(flags & CoderFlag.idSize).toString('hex');
    inputs += flags & CoderFlag.severalStreams ? fields.number() : 1;
    // The number of outputs.
    if (flags & CoderFlag.severalStreams) fields.expect(1);
    return { id, properties: fields.take(flags & CoderFlag.properties ? fields.number() : 0), size: 0 };
  });
  if (coders.length === 0) throw new Damaged('invalid header');
  const sources = new Map(fields.list(() => [fields.number(), fields.number()] as const, coders.length - 1));
  const packedStreams = inputs - sources.size;
  if (packedStreams > 1) fields.list(() => fields.number(), packedStreams);
  return { coders, sources, packedStreams };
}

/** The size of a block's last part is what the others leave, and a block of one part may have its checksum already. */
function readParts(fields: Fields, blocks: SolidBlock[]): void {
  const hasCounts = fields.accepts(Id.fileCounts);
  const counts = blocks.map(() => (hasCounts ? fields.number() : 1));
  fields.accepts(Id.sizes);
  blocks.forEach((block, index) => {
    if (counts[index] === 1) return;
    const sizes = fields.list(() => fields.number(), Math.max(0, counts[index] - 1));
    sizes.push(block.parts[0].size - sum(sizes));
    if (sizes.some((size) => size < 0)) throw new Damaged('invalid header');
    block.parts = sizes.slice(0, counts[index]).map((size) => ({ size }));
  });
  const unchecked = blocks.flatMap(({ parts }) => parts.filter(({ checksum }) => checksum === undefined));
  fields.checksums(unchecked.length).forEach((checksum, at) => (unchecked[at].checksum = checksum));
  fields.expect(Id.end);
}

function readFiles(fields: Fields): FileRecord[] {
  const count = fields.number();
  const properties = new Map<number, Fields>();
  for (let id; (id = fields.byte()) !== Id.end;) properties.set(id, new Fields(fields.take(fields.number())));

  const lacksContent = properties.get(Id.emptyStream)?.flags(count) ?? [];
  const isEmptyFile = properties.get(Id.emptyFile)?.flags(lacksContent.filter(Boolean).length) ?? [];
  const names = properties.get(Id.names)?.inline().takeUpTo(Infinity).toString('utf16le').split('\0') ?? [];
  const ofAttributes = properties.get(Id.attributes);
  const hasAttributes = ofAttributes?.presence(count) ?? [];
  const attributes = ofAttributes?.inline().words(hasAttributes) ?? [];
  let emptyCount = 0;
  return fields.list((at): FileRecord => {
    const kind = !lacksContent[at] ? 'content' : isEmptyFile[emptyCount++] ? 'empty' : 'folder';
    return { name: names[at] ?? '', attributes: attributes[at] ?? 0, kind };
  }, count);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
