import { closeSync, constants, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import { systemPath } from '../../support/fileNames';
import { InputError, readFailure } from '../../support/inputError';
import { readBytes, type ByteStore } from './byteStore';
import { createBlockChecksums } from './blockChecksums';
import type { FileSource } from './source';

/** A file up to this size is read into memory at once, which is quicker than the many small reads of a comparison. */
const MAX_IN_MEMORY_SIZE = 1024 * 1024;

/** A regular file's size is fixed here, so what is appended to a live log later is left out. */
export async function openFile({ name, path, checksummed, staysClosed }: FileSource): Promise<ByteStore | Readable> {
  const location = systemPath(path);
  let fd: number | undefined;
  try {
    if (process.platform === 'darwin' && isMainThread && statSync(location).isFIFO()) return readPipeInPool(location);
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    fd = openSync(location, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new InputError(`${name}: is a directory`);
    const { size } = stats;
    if (size > 0 && stats.isFile()) {
      if (!checksummed && size <= MAX_IN_MEMORY_SIZE) {
        const bytes = readBytes({ name, size, descriptor: fd }, 0, Buffer.allocUnsafe(size));
        closeSync(fd);
        return { name, size, bytes };
      }
      const checksums = checksummed ? createBlockChecksums(size) : undefined;
      if (!checksums || !staysClosed) return { name, size, descriptor: fd, checksums };
      closeSync(fd);
      return { name, size, path, checksums };
    }
    if (stats.isFile() && isEmpty(fd)) {
      closeSync(fd);
      return { name, size, bytes: Buffer.alloc(0) };
    }
    // Devices and the files of /proc claim to be empty whether they are or not.
    if (!stats.isFIFO()) return createReadStream(location, { fd });
    // A worker thread closes its descriptors as it ends, and would close the socket's descriptor a second time.
    if (!isMainThread) throw new InputError(`${name}: is a pipe; save its content to a file first`);
    // A pipe is read as a socket, which waits in the event loop and so can be cancelled.
    const { Socket } = await import('node:net');
    return new Socket({ fd, readable: true, writable: false });
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    throw readFailure(name, error);
  }
}

/**
 * Reads at an explicit offset, so that no byte is consumed. A file that cannot be read that way counts as not empty.
 */
function isEmpty(descriptor: number): boolean {
  try {
    return readSync(descriptor, Buffer.alloc(1), 0, 1, 0) === 0;
  } catch {
    return false;
  }
}

/** On macOS a socket may never see the end of a named pipe (nodejs/node 23220), so libuv's thread pool reads it. */
function readPipeInPool(path: string | Buffer): Readable {
  const stream = createReadStream(path);
  const stop = stream.destroy.bind(stream);
  // A pool thread that is blocked in `open` keeps the process alive. Briefly opening the pipe to write releases it.
  stream.destroy = (error): typeof stream => {
    if (stream.pending)
      void open(path, constants.O_RDWR | constants.O_NONBLOCK).then(
        (file) => file.close(),
        () => undefined,
      );
    return stop(error);
  };
  return stream;
}
