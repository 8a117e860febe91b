import { closeSync, openSync, statSync } from 'node:fs';
import { readBytes, type ByteStore } from '../../text/sources/byteStore';
import { systemPath } from '../../support/fileNames';
import { InputError, readFailure } from '../../support/inputError';
import type { Source } from '../../text/sources/source';

/** Why sampling cannot compare two valid files. The message is a sentence for the user. */
export class CannotSample extends Error {}

/** A regular file that counts the bytes that are read from it. */
export class SampledFile {
  bytesRead = 0;
  readonly name: string;
  readonly size: number;
  private readonly descriptor: number;

  constructor(source: Source) {
    const { name } = source;
    try {
      // Asked before opening, since opening and closing a pipe would cut off its writer.
      const stats = source.kind === 'file' ? statSync(systemPath(source.path)) : undefined;
      if (stats?.isDirectory()) throw new InputError(`${name}: is a directory`);
      if (source.kind !== 'file' || !stats?.isFile())
        throw new CannotSample(`${name} is not a regular file, so it can only be read from start to end.`);
      this.name = name;
      this.size = stats.size;
      this.descriptor = openSync(systemPath(source.path), 'r');
    } catch (error) {
      throw readFailure(name, error);
    }
  }

  /**
   * The file as a store whose reads are counted. `readBytes` only ever calls `subarray` on a store's `bytes`, so a
   * stand-in with that one method is enough.
   */
  get store(): ByteStore {
    const subarray = (start: number, end: number): Uint8Array => this.read(start, Buffer.allocUnsafe(end - start));
    return { name: this.name, size: this.size, bytes: { subarray } as Uint8Array };
  }

  read(position: number, target: Buffer): Buffer {
    const bytes = readBytes({ name: this.name, size: this.size, descriptor: this.descriptor }, position, target);
    this.bytesRead += bytes.length;
    return bytes;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
