// An archive is unpacked into one nameless temporary file, so no entry's name decides where anything is written.
import { closeSync, fstatSync, openSync } from 'node:fs';
import { grouped } from '../../support/counting';
import { InputError, readFailure } from '../../support/inputError';
import { partOf, type ByteStore } from '../sources/byteStore';
import { checkSpooledSize, spool } from '../sources/spool';
import { archiveFormatOf, MAGIC_SIZE, type ArchiveFormat } from './archiveMagic';
import { compressionOf, decompress, packingFailure, unpackers } from './compression';
import type { Entry } from './entry';
import { packedChunks } from './unpacking';

export const MAX_ENTRIES = 20_000;

export interface ArchivedFile {
  readonly isLink: boolean;
  /** Valid until the archive's own store is closed. */
  readonly store: ByteStore;
}

export interface Archive {
  readonly store: ByteStore;
  /** By their paths, with forward slashes and no leading one. */
  readonly files: ReadonlyMap<string, ArchivedFile>;
  readonly folders: readonly string[];
}

/** By its content. `path` must lead to a regular file. */
export function isArchive(name: string, path: string): Promise<boolean> {
  return withFile(name, path, async (store) => (await formatOf(store)) !== undefined);
}

/** With `only`, other files are left out, and so is that one if it is a hard link to one of them. */
export function unpackArchive(name: string, path: string, signal?: AbortSignal, only?: string): Promise<Archive> {
  return withFile(name, path, async (packed) => {
    const format = await formatOf(packed);
    if (!format) throw new InputError(`${name}: is no zip or tar archive`);
    const entries = format === 'zip' ? unpackers().zipEntries(path) : unpackers().tarEntries(contentOf(packed, signal));
    const listing = new Listing(name, format, only);
    const store = await spool(name, listing.contentsOf(entries, signal));
    const files = Array.from(listing.files, ([path, { isLink, start, size }]) => {
      return [path, { isLink, store: partOf(store, start, size) }] as const;
    });
    return { store, files: new Map(files), folders: listing.folders };
  });
}

/** Notes where each entry's content comes to lie. */
class Listing {
  readonly files = new Map<string, { isLink: boolean; start: number; size: number }>();
  readonly folders: string[] = [];

  constructor(
    private readonly name: string,
    private readonly format: ArchiveFormat,
    private readonly only?: string,
  ) {}

  async *contentsOf(entries: AsyncIterable<Entry>, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    let [count, claimed, end] = [0, 0, 0];
    try {
      for await (const entry of entries) {
        if (++count > MAX_ENTRIES) throw new InputError(`${this.name}: has more than ${grouped(MAX_ENTRIES)} entries`);
        checkSpooledSize(this.name, (claimed += entry.size));
        const [path, start] = [normalised(entry.name), end];
        if (entry.kind === 'folder' && path) this.folders.push(path);
        if (entry.kind === 'folder' || entry.kind === 'other' || !path) continue;
        if (entry.kind === 'hardLink') {
          for await (const target of entry.content()) this.link(path, normalised(Buffer.from(target).toString()));
          continue;
        }
        if (this.only !== undefined && path !== this.only) continue;
        for await (const chunk of entry.content()) {
          signal?.throwIfAborted();
          end += chunk.length;
          yield chunk;
        }
        this.files.set(path, { isLink: entry.kind === 'link', start, size: end - start });
      }
    } catch (error) {
      signal?.throwIfAborted();
      throw packingFailure(this.name, `${this.format} archive`, error);
    }
  }

  private link(path: string, target: string): void {
    const file = this.files.get(target);
    if (file) this.files.set(path, file);
  }
}

function normalised(name: string): string {
  return name
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}

/** A zip file is read from its end, so it cannot be within compressed data. */
async function formatOf(store: ByteStore): Promise<ArchiveFormat | undefined> {
  let start = Buffer.alloc(0);
  for await (const chunk of contentOf(store)) {
    start = Buffer.concat([start, chunk.subarray(0, MAGIC_SIZE)]);
    if (start.length >= MAGIC_SIZE) break;
  }
  const format = archiveFormatOf(start);
  return format === 'zip' && compressionOf(store) ? undefined : format;
}

function contentOf(store: ByteStore, signal?: AbortSignal): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
  const compression = compressionOf(store);
  return compression ? decompress(store, compression, { signal }) : packedChunks(store, {});
}

async function withFile<Result>(
  name: string,
  path: string,
  use: (store: ByteStore) => Promise<Result>,
): Promise<Result> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return await use({ name, size: fstatSync(descriptor).size, descriptor });
  } catch (error) {
    throw readFailure(name, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
