import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { distPath } from '../../dist';
import { messageOf } from '../../support/errors';
import { InputError } from '../../support/inputError';
import { readBytes, type ByteStore } from '../sources/byteStore';
import { TRUNCATED, type Unpacking } from './unpacking';
import type * as Unpackers from './unpackers';

/** How each starts, in hex. A zstd file may start with a frame that is to be skipped. */
const MAGIC = {
  gzip: /^1f8b/,
  zstd: /^(?:28b52ffd|5.2a4d18)/,
  xz: /^fd377a585a00/,
  bzip2: /^425a683[1-9](?:314159265359|177245385090)/,
};
const MAGIC_SIZE = 10;

export type Compression = keyof typeof MAGIC;

export function compressionOf(store: ByteStore): Compression | undefined {
  const start = readBytes(store, 0, Buffer.alloc(MAGIC_SIZE)).toString('hex');
  return (Object.keys(MAGIC) as Compression[]).find((name) => MAGIC[name].test(start));
}

/** A bundle of its own, as most comparisons need none of it. */
export function unpackers(): typeof Unpackers {
  return createRequire(__filename)(distPath('unpackers.js')) as typeof Unpackers;
}

/** The content of all members, one after another. The event loop turns after each chunk. */
export async function* decompress(
  store: ByteStore,
  compression: Compression,
  unpacking: Unpacking = {},
): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of unpackers()[compression](store, unpacking)) {
      yield chunk;
      await setImmediate();
      unpacking.signal?.throwIfAborted();
    }
  } catch (error) {
    unpacking.signal?.throwIfAborted();
    throw packingFailure(store.name, `${compression} data`, error);
  }
}

/** An error from the other bundle keeps its name, but not its class. */
export function packingFailure(name: string, what: string, error: unknown): InputError {
  const message = messageOf(error);
  if ((error as Error).name === 'InputError') return new InputError(message);
  return new InputError(`${name}: the ${what} is ${message === TRUNCATED ? TRUNCATED : `damaged (${message})`}`);
}
