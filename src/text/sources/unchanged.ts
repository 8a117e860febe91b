import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { systemPath } from '../../support/fileNames';
import { InputError } from '../../support/inputError';
import { chunksOf, closeStore, type PathStore } from './byteStore';

/** Whether the path still leads to the bytes that were sealed, whatever has become of the file's metadata. */
export async function isUnchanged(file: PathStore, signal: AbortSignal): Promise<boolean> {
  // A descriptor from an earlier read may be that of a file which has been replaced since.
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
