import { createRequire } from 'node:module';
import { distPath } from '../../dist';
import type { ByteStore } from '../sources/byteStore';
import { isTruncation, packingFailure } from './failures';
import type { Compression } from './magic';
import { paced } from './paced';
import type * as Unpackers from './unpackers';
import type { Unpacking } from './unpacking';

let loaded: typeof Unpackers | undefined;

/** A bundle of its own, as most comparisons need none of it. */
export function unpackers(): typeof Unpackers {
  return (loaded ??= createRequire(__filename)(distPath('unpackers.js')) as typeof Unpackers);
}

/** The content of all members, one after another. */
export async function* decompress(
  store: ByteStore,
  compression: Compression,
  unpacking: Unpacking = {},
): AsyncGenerator<Uint8Array> {
  const { members } = unpackers();
  let hasContent = false;
  try {
    for await (const chunk of paced(members(store, compression, unpacking), unpacking.signal)) {
      hasContent = true;
      yield chunk;
    }
  } catch (error) {
    unpacking.signal?.throwIfAborted();
    if (isTruncation(error) && hasContent && unpacking.onCutOff) unpacking.onCutOff();
    else throw packingFailure(store.name, `${compression} data`, error);
  }
}
