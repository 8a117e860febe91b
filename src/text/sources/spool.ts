import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ByteStore } from './byteStore';
import { InputError, readFailure } from '../../support/inputError';

/** A stream up to this size stays in memory, and a longer one goes to a temporary file. */
const MAX_IN_MEMORY = 4 * 1024 * 1024;

/** Stops an endless pipe or a compression bomb. */
const MAX_GIGABYTES = 16;

/** Stores a stream so that it can be read at any offset. `checkStart` may throw before anything goes to disk. */
export async function spool(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  checkStart?: (start: ByteStore) => void,
): Promise<ByteStore> {
  const held: Uint8Array[] = [];
  let size = 0;
  let descriptor: number | undefined;
  try {
    for await (const chunk of chunks) {
      // A copy of a small slice, since that would keep its whole buffer alive.
      held.push(2 * chunk.length < chunk.buffer.byteLength && descriptor === undefined ? Buffer.from(chunk) : chunk);
      size += chunk.length;
      if (size <= MAX_IN_MEMORY) continue;
      checkSpooledSize(name, size);
      if (descriptor === undefined) checkStart?.({ name, size, bytes: Buffer.concat(held) });
      try {
        descriptor ??= openTemporaryFile();
        for (const part of held.splice(0)) writeFileSync(descriptor, part);
      } catch (error) {
        throw readFailure(`${name}: cannot keep a temporary copy in ${tmpdir()}`, error);
      }
    }
    return descriptor === undefined ? { name, size, bytes: Buffer.concat(held) } : { name, size, descriptor };
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    throw readFailure(name, error);
  }
}

export function checkSpooledSize(name: string, size: number): void {
  if (size > MAX_GIGABYTES * 2 ** 30)
    throw new InputError(`${name}: gives more than ${MAX_GIGABYTES} GB of text; save it as plain UTF-8 first`);
}

/** The file is unlinked while still empty, so the system frees it however the process ends. */
function openTemporaryFile(): number {
  const path = join(tmpdir(), `approxdiff-${randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  try {
    unlinkSync(path);
    return descriptor;
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
