import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { systemPath } from '../../support/fileNames';
import { InputError } from '../../support/inputError';
import { chunksOf, closeStore, type PathStore } from './byteStore';

/** Whether the file at the path still has the same size and block checksums, whatever its other metadata says. */
export async function isUnchanged(file: PathStore, signal: AbortSignal): Promise<boolean> {
  // A cached descriptor may belong to a file that has since been replaced.
  closeStore(file);
  if (statSync(systemPath(file.path), { throwIfNoEntry: false })?.size !== file.size) return false;
  try {
    for (const chunks = chunksOf(file); !chunks.next().done; await setImmediate()) signal.throwIfAborted();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
