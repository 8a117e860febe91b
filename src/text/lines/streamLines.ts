import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { chunksOf, closeStore, type ByteStore } from '../sources/byteStore';
import { decodeStore } from '../encodings/codePages';
import { sniffEncoding } from '../encodings/sniff';
import { compressionOf, decompress } from '../packing/compression';
import { openRaw } from '../sources/openSource';
import { spool } from '../sources/spool';
import { InputError, readFailure } from '../../support/inputError';
import type { Source } from '../sources/source';

const CHUNK_SIZE = 64 * 1024;

/** Enough to tell the encoding. */
const START_SIZE = 8192;

/** The rest of a longer line is dropped, so that memory stays bounded. */
const MAX_LINE_LENGTH = 64 * 1024;

const LINE_END = /\r\n?|\n/;
const UTF32_UNIT_SIZE = 4;

type Chunks = AsyncIterable<Uint8Array>;

/** The lines of a source in batches, in one pass. Only compressed data from a pipe needs a temporary copy. */
export class LineStream {
  /** Known once a batch has come. */
  compressed = false;
  private size = 0;
  private bytesRead = 0;

  constructor(private readonly source: Source) {}

  /** How much has been read, from 0 to 1. A pipe stays at 0. */
  get fraction(): number {
    return this.size === 0 ? 0 : Math.min(1, this.bytesRead / this.size);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string[]> {
    const { name } = this.source;
    const raw = this.read();
    let packed: ByteStore | undefined;
    try {
      let [start, chunks] = await peek(name, raw);
      const compression = compressionOf(start);
      this.compressed = compression !== undefined;
      if (compression) {
        packed = await (this.size > 0 ? openRaw(this.source) : spool(name, chunks));
        [start, chunks] = await peek(
          name,
          decompress(packed, compression, { onRead: (bytes) => (this.bytesRead = bytes) }),
        );
      }
      yield* split(decode(name, chunks, sniffEncoding(start)));
    } catch (error) {
      throw readFailure(name, error);
    } finally {
      await raw.return(undefined);
      if (packed) closeStore(packed);
    }
  }

  private async *read(): AsyncGenerator<Uint8Array> {
    for await (const chunk of await this.open()) {
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }

  private async open(): Promise<Chunks | Iterable<Uint8Array>> {
    const { source } = this;
    if (source.kind === 'stdin') return process.stdin;
    if (source.kind !== 'file') {
      const store = await openRaw(source);
      this.size = store.size;
      return copiesOf(store);
    }
    const stats = await stat(source.path);
    if (stats.isDirectory()) throw new InputError(`${source.name}: is a directory`);
    this.size = stats.size;
    return createReadStream(source.path, { highWaterMark: CHUNK_SIZE });
  }
}

/** The start of a stream, and the whole of it. */
async function peek(name: string, chunks: AsyncGenerator<Uint8Array>): Promise<[ByteStore, Chunks]> {
  let bytes = Buffer.alloc(0);
  while (bytes.length < START_SIZE) {
    const next = await chunks.next();
    if (next.done) break;
    bytes = Buffer.concat([bytes, next.value]);
    // A log that was emptied under its writer starts with a hole of NULs.
    if (bytes.length >= START_SIZE && bytes.subarray(0, START_SIZE).every((byte) => byte === 0)) {
      const holeEnd = bytes.findIndex((byte) => byte !== 0);
      bytes = bytes.subarray(holeEnd < 0 ? bytes.length : holeEnd & ~1);
    }
  }
  async function* whole(): Chunks {
    yield bytes;
    yield* chunks;
  }
  return [{ name, size: bytes.length, bytes }, whole()];
}

function* copiesOf(store: ByteStore): Generator<Uint8Array> {
  try {
    for (const chunk of chunksOf(store)) yield Buffer.from(chunk);
  } finally {
    closeStore(store);
  }
}

/** Times are ASCII, so a legacy code page can pass for UTF-8. */
async function* decode(name: string, chunks: Chunks, encoding = 'UTF-8'): AsyncGenerator<string, void> {
  if (encoding.startsWith('UTF-32')) return yield* decodeUtf32(name, chunks, encoding);
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

async function* decodeUtf32(name: string, chunks: Chunks, encoding: string): AsyncGenerator<string, void> {
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const size = bytes.length - (bytes.length % UTF32_UNIT_SIZE);
    yield [...decodeStore({ name, size, bytes }, encoding)].join('').replace(/^\ufeff/, '');
    rest = bytes.subarray(size);
  }
}

async function* split(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let isAfterReturn = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    const text: string = isAfterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    isAfterReturn = text.endsWith('\r');
    const lines = text.split(text.includes('\r') ? LINE_END : '\n');
    lines[0] = (unfinished + lines[0]).slice(0, MAX_LINE_LENGTH);
    unfinished = lines.pop() ?? '';
    yield lines;
  }
  if (unfinished) yield [unfinished];
}
