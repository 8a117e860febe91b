import { closeSync, constants, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import { systemPath } from '../../support/fileNames';
import { InputError, readFailure } from '../../support/inputError';
import { readBytes, type ByteStore } from './byteStore';
import { createSeals } from './seals';
import type { FileSource } from './source';

/** A smaller file is read at once, which is quicker than the many small reads that a comparison makes. */
const MAX_HELD_SIZE = 1024 * 1024;

/** A regular file's size is fixed here, so what is appended to a live log later is left out. */
export async function openFile({ name, path, sealed, staysClosed }: FileSource): Promise<ByteStore | Readable> {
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
      if (!sealed && size <= MAX_HELD_SIZE) {
        const bytes = readBytes({ name, size, descriptor: fd }, 0, Buffer.allocUnsafe(size));
        closeSync(fd);
        return { name, size, bytes };
      }
      const seals = sealed ? createSeals(size) : undefined;
      if (!seals || !staysClosed) return { name, size, descriptor: fd, seals };
      closeSync(fd);
      return { name, size, path, seals };
    }
    if (stats.isFile() && isEmpty(fd)) {
      closeSync(fd);
      return { name, size, bytes: Buffer.alloc(0) };
    }
    // Devices and the files of /proc claim to be empty whether they are or not.
    if (!stats.isFIFO()) return createReadStream(location, { fd });
    // A thread closes what it has opened as it ends, and would close the socket's descriptor a second time.
    if (!isMainThread) throw new InputError(`${name}: is a pipe; save its content to a file first`);
    // A socket waits in the event loop, where it can be cancelled.
    const { Socket } = await import('node:net');
    return new Socket({ fd, readable: true, writable: false });
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    throw readFailure(name, error);
  }
}

/** Reads at an offset, which takes nothing away. What cannot be read so is no ordinary file. */
function isEmpty(descriptor: number): boolean {
  try {
    return readSync(descriptor, Buffer.alloc(1), 0, 1, 0) === 0;
  } catch {
    return false;
  }
}

/** On macOS a socket may never see the end of a named pipe (nodejs/node 23220), so a thread of the pool waits for it. */
function readPipeInPool(path: string | Buffer): Readable {
  const stream = createReadStream(path);
  const stop = stream.destroy.bind(stream);
  // That thread would keep the process alive until a writer came, so one comes and goes.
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
