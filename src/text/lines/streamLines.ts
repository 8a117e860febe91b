import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import type { ByteStore } from '../sources/byteStore';
import { decodeStore } from '../encodings/codePages';
import { sniffEncoding } from '../encodings/sniff';
import { gzipFailure, isGzip } from '../sources/gzip';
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

/** The lines of a source in batches, in one pass and with no temporary copy. */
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
    try {
      let [start, chunks] = await peek(name, raw);
      this.compressed = isGzip(start);
      if (this.compressed) [start, chunks] = await peek(name, inflate(chunks));
      yield* split(decode(name, chunks, sniffEncoding(start)));
    } catch (error) {
      throw gzipFailure(name, error) ?? readFailure(name, error);
    } finally {
      await raw.return(undefined);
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
    if (source.kind === 'bytes') {
      this.size = source.bytes.length;
      const chunkAt = (index: number): Uint8Array => source.bytes.subarray(index * CHUNK_SIZE).subarray(0, CHUNK_SIZE);
      return Array.from({ length: Math.ceil(this.size / CHUNK_SIZE) }, (_, index) => chunkAt(index));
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

async function* inflate(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  // A failure reaches the reader through the last stream.
  yield* pipeline(Readable.from(chunks), createGunzip({ chunkSize: CHUNK_SIZE }), () => undefined);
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
