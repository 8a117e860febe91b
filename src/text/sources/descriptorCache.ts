// This thread's cache of file descriptors. A file is opened for a burst of reads, and closed once it has been idle.
import { closeSync, constants, openSync } from 'node:fs';
import { systemPath } from '../../support/fileNames';

const IDLE_MILLISECONDS = 100;

const open = new Map<string, { readonly descriptor: number; readonly timer: NodeJS.Timeout }>();

/** The descriptor may be closed as soon as the caller yields to the event loop. */
export function cachedDescriptor(path: string): number {
  const file = open.get(path) ?? {
    // Without O_NONBLOCK, opening would block if a named pipe has replaced the file.
    descriptor: openSync(systemPath(path), constants.O_RDONLY | constants.O_NONBLOCK),
    timer: setTimeout(() => closeCachedDescriptor(path), IDLE_MILLISECONDS).unref(),
  };
  open.set(path, file);
  file.timer.refresh();
  return file.descriptor;
}

export function closeCachedDescriptor(path: string): void {
  const file = open.get(path);
  if (!file) return;
  open.delete(path);
  clearTimeout(file.timer);
  closeSync(file.descriptor);
}
