import { addAbortSignal, Readable } from 'node:stream';
import { chunksOf, startsWith, type ByteStore } from './byteStore';
import { sniffEncoding } from '../encodings/sniff';
import { InputError } from '../../support/inputError';
import { spool } from './spool';

const MAGIC = Uint8Array.of(0x1f, 0x8b);

/** Each chunk costs a trip to the thread pool. */
const UNPACKED_CHUNK_SIZE = 256 * 1024;

export function isGzip(store: ByteStore): boolean {
  return startsWith(store, MAGIC);
}

/** The content of all members, one after another. */
export function unpack(store: ByteStore, signal?: AbortSignal): Promise<ByteStore> {
  return spool(store.name, inflate(store, signal), sniffEncoding);
}

/** What to tell the user, if the error is zlib's. */
export function gzipFailure(name: string, error: unknown): InputError | undefined {
  const { code, message } = error as NodeJS.ErrnoException;
  if (typeof code !== 'string' || !code.startsWith('Z_')) return undefined;
  return new InputError(`${name}: the gzip data is ${code === 'Z_BUF_ERROR' ? 'truncated' : `damaged (${message})`}`);
}

async function* inflate(store: ByteStore, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const packed = Readable.from(copies(chunksOf(store)), { objectMode: false });
  const gunzip = createGunzip({ chunkSize: UNPACKED_CHUNK_SIZE });
  packed.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
  try {
    yield* signal ? addAbortSignal(signal, gunzip) : gunzip;
  } catch (error) {
    throw gzipFailure(store.name, error) ?? error;
  } finally {
    packed.destroy();
  }
}

/** zlib reads a chunk later, on another thread. */
function* copies(chunks: Iterable<Uint8Array>): Generator<Buffer> {
  for (const chunk of chunks) yield Buffer.from(chunk);
}
