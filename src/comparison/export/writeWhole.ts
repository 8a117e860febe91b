import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { readFailure } from '../../support/inputError';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** By way of a draft, so that a failure leaves neither half a file nor harm to the one that was there. */
export async function writeWhole(path: string, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  const draft = join(dirname(path), `.approxdiff-${randomUUID()}`);
  try {
    await writeFile(draft, chunks, { flag: 'wx', signal });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw signal?.aborted ? new Error('The comparison was closed or started again.') : readFailure(path, error);
  }
}
