import { Readable } from 'node:stream';
import { XzReadableStream } from 'xz-decompress';
import { partOf, readBytes, type ByteStore } from '../sources/byteStore';
import { packedChunks, TRUNCATED, type Unpacking } from './unpacking';

/** A stream's header and its footer each have this size. All parts are padded to whole words. */
const FRAME_SIZE = 12;
const WORD_SIZE = 4;

export async function* xz(store: ByteStore, { onRead }: Unpacking): AsyncGenerator<Uint8Array> {
  for (const { start, size } of streamsOf(store)) {
    const chunks = packedChunks(partOf(store, start, size), { onRead: (bytes) => onRead?.(start + bytes) });
    const packed = Readable.toWeb(Readable.from(chunks)) as ReadableStream<Uint8Array>;
    const reader = new XzReadableStream(packed).getReader();
    try {
      for (let next; !(next = await reader.read()).done;) yield next.value;
    } finally {
      // The library fails to cancel a stream whose end it has already unpacked.
      await reader.cancel().catch(() => undefined);
    }
  }
}

/** The decoder stops after one stream. Each ends in an index that gives its size, so they are found from the back. */
function streamsOf(store: ByteStore): { start: number; size: number }[] {
  const read = (start: number, size: number): Buffer => {
    if (start < 0) throw new Error(TRUNCATED);
    return readBytes(store, start, Buffer.alloc(size));
  };
  const streams = [];
  for (let end = store.size; end > 0;) {
    while (read(end - WORD_SIZE, WORD_SIZE).readUInt32LE() === 0) end -= WORD_SIZE;
    const footer = read(end - FRAME_SIZE, FRAME_SIZE);
    if (!footer.toString('latin1').endsWith('YZ')) throw new Error(TRUNCATED);
    const indexSize = (footer.readUInt32LE(WORD_SIZE) + 1) * WORD_SIZE;
    const size = 2 * FRAME_SIZE + indexSize + sizeOfBlocks(read(end - FRAME_SIZE - indexSize, indexSize));
    if (!(size <= end)) throw new Error('incorrect index');
    end -= size;
    streams.push({ start: end, size });
  }
  return streams.reverse();
}

/** After a zero, an index has the number of blocks, and then the packed and unpacked size of each. */
function sizeOfBlocks(index: Buffer): number {
  let at = 1;
  function readNumber(): number {
    let number = 0;
    for (let weight = 1, byte = 0x80; byte >= 0x80; weight *= 0x80) number += ((byte = index[at++]) & 0x7f) * weight;
    return number;
  }
  let size = 0;
  for (let blocks = readNumber(); blocks > 0 && at < index.length; blocks--, readNumber())
    size += Math.ceil(readNumber() / WORD_SIZE) * WORD_SIZE;
  return size;
}
