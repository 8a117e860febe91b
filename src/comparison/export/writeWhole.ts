import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { chmod, chown, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { readFailure } from '../../support/inputError';
import { statOrNothing } from '../../support/stat';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const OWNER_ONLY = 0o600;

/**
 * Writes a temporary file and renames it, so that a failure leaves no partial file and does not harm an existing one.
 */
export async function writeWhole(path: string, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  const temporary = join(dirname(path), `.approxdiff-${randomUUID()}`);
  const replaced = statOrNothing(path);
  try {
    await writeFile(temporary, chunks, { flag: 'wx', signal, ...(replaced && { mode: OWNER_ONLY }) });
    if (replaced) await inheritAccess(temporary, replaced);
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw signal?.aborted ? new Error('The comparison was closed or started again.') : readFailure(path, error);
  }
}

async function inheritAccess(path: string, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, and some file systems know neither owners nor modes.
  await chown(path, uid, gid).catch(() => undefined);
  await chmod(path, mode).catch(() => undefined);
}
