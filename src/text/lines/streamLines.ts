import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { closeStore, readBytes, type ByteStore } from '../sources/byteStore';
import { decodeStore } from '../encodings/codePages';
import { sniffEncoding } from '../encodings/sniff';
import { isArchive } from '../packing/archive';
import { decompress } from '../packing/compression';
import { compressionOf, isPacked } from '../packing/magic';
import { paced } from '../packing/paced';
import type { Unread } from '../packing/unpacking';
import { openRaw, openSource } from '../sources/openSource';
import { spool } from '../sources/spool';
import { systemPath } from '../../support/fileNames';
import { readFailure } from '../../support/inputError';
import type { Source } from '../sources/source';

const CHUNK_SIZE = 64 * 1024;

/** How many bytes are needed to detect the encoding. */
const START_SIZE = 8192;

/** The rest of a longer line is dropped, so that memory stays bounded. */
const MAX_LINE_LENGTH = 64 * 1024;

const LINE_END = /\r\n?|\n/;
const UTF32_UNIT_SIZE = 4;

type Chunks = AsyncIterable<Uint8Array>;

/** Reads a source's lines in batches, in one pass. Only an archive or a compressed pipe needs a temporary copy. */
export class LineStream {
  /** Known after the first batch. */
  compressed = false;
  /** Known after the last batch. */
  unread?: Unread;
  private size = 0;
  private bytesRead = 0;

  constructor(private readonly source: Source) {}

  /** How much has been read, from 0 to 1. A pipe of plain text stays at 0. */
  get fraction(): number {
    return this.size === 0 ? 0 : Math.min(1, this.bytesRead / this.size);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string[]> {
    const { name } = this.source;
    const text = this.read();
    try {
      const [start, chunks] = await peek(name, text);
      yield* split(decode(name, chunks, sniffEncoding(start)));
    } catch (error) {
      throw readFailure(name, error);
    } finally {
      await text.return(undefined);
    }
  }

  private async *read(): AsyncGenerator<Uint8Array> {
    const opened = await this.open();
    if (!(Symbol.asyncIterator in opened)) return yield* this.readStore(opened);
    const pipe = opened[Symbol.asyncIterator]();
    try {
      const [start, chunks] = await peek(this.source.name, pipe);
      yield* isPacked(start) ? this.readStore(await spool(start.name, chunks)) : chunks;
    } finally {
      await pipe.return?.();
    }
  }

  private async open(): Promise<Chunks | ByteStore> {
    const { source } = this;
    if (source.kind === 'stdin') return process.stdin;
    if (source.kind !== 'file') return openRaw(source);
    const path = systemPath(source.path);
    const stats = await stat(path);
    if (stats.isDirectory() || (stats.isFile() && stats.size > 0)) return openRaw(source);
    return createReadStream(path, { highWaterMark: CHUNK_SIZE });
  }

  /** Closes the store. */
  private async *readStore(store: ByteStore): AsyncGenerator<Uint8Array, void> {
    this.size = store.size;
    try {
      const compression = compressionOf(store);
      if (await isArchive(store)) {
        const file = await openSource({ kind: 'store', name: store.name, store });
        [this.compressed, this.unread] = [true, file.unread];
        yield* this.readStore(file.store);
      } else if (compression) {
        this.compressed = true;
        yield* decompress(store, compression, {
          onRead: (bytes) => (this.bytesRead = bytes),
          onCutOff: () => (this.unread = 'cutOff'),
          onTrailingBytes: () => (this.unread = 'trailingBytes'),
        });
      } else yield* paced(this.copiesOf(store));
    } finally {
      closeStore(store);
    }
  }

  private *copiesOf(store: ByteStore): Generator<Uint8Array> {
    for (this.bytesRead = 0; this.bytesRead < store.size;) {
      const chunk = readBytes(store, this.bytesRead, Buffer.allocUnsafe(CHUNK_SIZE));
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }
}

/** Returns the first bytes of a stream, and a stream that still includes them. */
async function peek(name: string, chunks: AsyncIterator<Uint8Array>): Promise<[ByteStore, Chunks]> {
  let bytes = Buffer.alloc(0);
  while (bytes.length < START_SIZE) {
    const next = await chunks.next();
    if (next.done) break;
    bytes = Buffer.concat([bytes, next.value]);
    // A log that was truncated while its writer had it open starts with a hole of NULs, which is skipped.
    if (bytes.length >= START_SIZE && bytes.subarray(0, START_SIZE).every((byte) => byte === 0)) {
      const holeEnd = bytes.findIndex((byte) => byte !== 0);
      bytes = bytes.subarray(holeEnd < 0 ? bytes.length : holeEnd & ~1);
    }
  }
  async function* whole(): Chunks {
    yield bytes;
    for (let next; !(next = await chunks.next()).done;) yield next.value;
  }
  return [{ name, size: bytes.length, bytes }, whole()];
}

/** A legacy code page is read as UTF-8. Its ASCII characters survive, which is enough to find timestamps. */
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
