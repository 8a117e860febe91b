import { createRequire } from 'node:module';
import { distPath } from '../../dist';
import type { ByteStore } from '../sources/byteStore';
import { isTruncation, packingFailure } from './failures';
import type { Compression } from './magic';
import { paced } from './paced';
import type * as Unpackers from './unpackers';
import type { UnpackOptions } from './unpacking';

let loaded: typeof Unpackers | undefined;

/** Loads the decoders on first use. They are a separate bundle, since most comparisons need none of them. */
export function unpackers(): typeof Unpackers {
  return (loaded ??= createRequire(__filename)(distPath('unpackers.js')) as typeof Unpackers);
}

/** The content of all members, one after another. */
export async function* decompress(
  store: ByteStore,
  compression: Compression,
  options: UnpackOptions = {},
): AsyncGenerator<Uint8Array> {
  const { members } = unpackers();
  let hasContent = false;
  try {
    for await (const chunk of paced(members(store, compression, options), options.signal)) {
      hasContent = true;
      yield chunk;
    }
  } catch (error) {
    options.signal?.throwIfAborted();
    if (isTruncation(error) && hasContent && options.onCutOff) options.onCutOff();
    else throw packingFailure(store.name, `${compression} data`, error);
  }
}
