import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { systemPath } from '../../support/fileNames';
import { readFailure } from '../../support/inputError';
import { closeStore, readBytes, type ByteStore } from './byteStore';
import { openRaw } from './openSource';
import type { FileSource, Source } from './source';

/** Two chunks of this size stay in the CPU cache between being read and being compared. */
const CHUNK_SIZE = 128 * 1024;

const chunks = [Buffer.allocUnsafeSlow(CHUNK_SIZE), Buffer.allocUnsafeSlow(CHUNK_SIZE)];

/** Compares the bytes without unpacking them. A file must be a regular file, since a pipe cannot be read twice. */
export async function haveSameBytes(a: Source, b: Source): Promise<boolean> {
  // Folders hold thousands of small files, for which making a store costs more than reading them.
  if (a.kind === 'file' && b.kind === 'file')
    return withDescriptor(a, (ofA) => withDescriptor(b, (ofB) => areEqualFiles([a, b], [ofA, ofB])));
  if (a.kind === 'parts' || b.kind === 'parts') return haveSameParts(a, b);
  const stores: ByteStore[] = [];
  try {
    for (const source of [a, b]) stores.push(await openRaw(source));
    return areEqualStores(stores[0], stores[1]);
  } finally {
    stores.forEach(closeStore);
  }
}

async function haveSameParts(a: Source, b: Source): Promise<boolean> {
  if (a.kind !== 'parts' || b.kind !== 'parts' || a.parts.length !== b.parts.length) return false;
  for (const [at, part] of a.parts.entries()) if (!(await haveSameBytes(part, b.parts[at]))) return false;
  return true;
}

function areEqualStores(a: ByteStore, b: ByteStore): boolean {
  if (a.size !== b.size) return false;
  for (let position = 0; position < a.size; position += CHUNK_SIZE)
    if (!readBytes(a, position, chunks[0]).equals(readBytes(b, position, chunks[1]))) return false;
  return true;
}

function areEqualFiles([a, b]: readonly FileSource[], [ofA, ofB]: readonly number[]): boolean {
  for (let isFirst = true; ; isFirst = false) {
    const length = fill(a, ofA, chunks[0]);
    if (length !== fill(b, ofB, chunks[1]) || chunks[0].compare(chunks[1], 0, length, 0, length) !== 0) return false;
    if (length < CHUNK_SIZE) return true;
    if (isFirst && fstatSync(ofA).size !== fstatSync(ofB).size) return false;
  }
}

/** Returns the number of bytes read, which is less than a chunk only at the end of the file. */
function fill({ name }: FileSource, descriptor: number, chunk: Buffer): number {
  try {
    let filled = 0;
    for (let count = 1; count > 0 && filled < CHUNK_SIZE; filled += count)
      count = readSync(descriptor, chunk, filled, CHUNK_SIZE - filled, null);
    return filled;
  } catch (error) {
    throw readFailure(name, error);
  }
}

function withDescriptor({ name, path }: FileSource, use: (descriptor: number) => boolean): boolean {
  let descriptor: number;
  try {
    // Without O_NONBLOCK, opening would block if a named pipe has replaced the file.
    descriptor = openSync(systemPath(path), constants.O_RDONLY | constants.O_NONBLOCK);
  } catch (error) {
    throw readFailure(name, error);
  }
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
