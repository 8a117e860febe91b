// Files that this thread opens for a burst of reads, and closes as soon as the burst is over.
import { closeSync, constants, openSync } from 'node:fs';
import { systemPath } from '../../support/fileNames';

const IDLE_MILLISECONDS = 100;

const open = new Map<string, { readonly descriptor: number; readonly timer: NodeJS.Timeout }>();

/** Valid until the event loop turns. */
export function briefDescriptor(path: string): number {
  const file = open.get(path) ?? {
    // Without O_NONBLOCK, a named pipe that has taken the file's place would be waited for.
    descriptor: openSync(systemPath(path), constants.O_RDONLY | constants.O_NONBLOCK),
    timer: setTimeout(() => closeBriefDescriptor(path), IDLE_MILLISECONDS).unref(),
  };
  open.set(path, file);
  file.timer.refresh();
  return file.descriptor;
}

export function closeBriefDescriptor(path: string): void {
  const file = open.get(path);
  if (!file) return;
  open.delete(path);
  clearTimeout(file.timer);
  closeSync(file.descriptor);
}
