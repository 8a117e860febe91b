// An archive is unpacked into a single store, so an entry's name never decides where anything is written.
import { decodeName } from '../../support/fileNames';
import { InputError } from '../../support/inputError';
import { closeStore, partOf, type ByteStore } from '../sources/byteStore';
import { spool } from '../sources/spool';
import { entriesOf, packagingOf, type Packaging } from './archiveEntries';
import { joined } from './containers/chunkReader';
import { pathOf, type Entry } from './containers/entry';
import { packingFailure, UnpackingError } from './failures';
import { paced } from './paced';
import { mayGetPath, uniquePaths } from './uniquePaths';

/** The path has forward slashes and no leading one, and no other entry or folder has it. */
export type ArchiveEntry = { readonly path: string } & (
  | /** The store is a view of the archive's store. For a link it holds the name of the target. */
    { readonly kind: 'file' | 'link'; readonly store: ByteStore }
    /** The type is GNU diff's word, such as "fifo". */
  | { readonly kind: 'special'; readonly type: string }
  /** The message is one line that names the archive, the entry and the cause. */
  | { readonly kind: 'unreadable'; readonly trouble: string }
);

export interface Archive {
  /** Holds the content of all entries. Closing it invalidates their stores. */
  readonly store: ByteStore;
  readonly entries: readonly ArchiveEntry[];
  /** The folders that have an entry of their own in the archive. */
  readonly folders: readonly string[];
  /** One line that says why the archive could not be read to its end. Entries may then be missing or wrong. */
  readonly trouble?: string;
}

/** Decides by content, not by name. Damaged data never makes it throw. */
export async function isArchive(packed: ByteStore, signal?: AbortSignal): Promise<boolean> {
  return (await packagingOf(packed, signal)) !== undefined;
}

/**
 * With `only`, just the entry at that path is unpacked, if it exists. `packed` stays open, and the caller may close it
 * while the result is in use.
 */
export async function unpackArchive(
  packed: ByteStore,
  { signal, only }: { signal?: AbortSignal; only?: string } = {},
): Promise<Archive> {
  const packaging = await packagingOf(packed, signal);
  if (!packaging) throw new InputError(`${packed.name}: is no zip, tar or 7z archive`);
  if (only === undefined) return new Extraction(packed, packaging, signal).unpack(() => true);

  const extraction = new Extraction(packed, packaging, signal);
  let archive = await extraction.unpack((name) => mayGetPath(name, only));
  const { missedTargets } = extraction;
  if (missedTargets.size > 0) {
    closeStore(archive.store);
    const isWanted = (name: string): boolean => mayGetPath(name, only) || missedTargets.has(name);
    archive = await new Extraction(packed, packaging, signal).unpack(isWanted);
  }
  return { ...archive, entries: archive.entries.filter(({ path }) => path === only) };
}

/** The result of reading an entry. A hard link has the outcome of its target. */
type Outcome =
  | { readonly kind: 'file' | 'link'; readonly start: number; readonly size: number }
  | { readonly kind: 'special'; readonly type: string }
  | { readonly kind: 'unreadable'; readonly cause: (entryName: string) => string }
  | { readonly kind: 'unwanted'; readonly name: string };

/** One pass over an archive. Joins the contents of the wanted entries into one store, and records where each lies. */
class Extraction {
  /** Skipped entries that a wanted hard link points to. They need a second pass. */
  readonly missedTargets = new Set<string>();
  private readonly names: string[] = [];
  private readonly outcomes: Outcome[] = [];
  private readonly latest = new Map<string, Outcome>();
  private readonly folders = new Set<string>();
  private size = 0;
  private trouble?: string;

  constructor(
    private readonly packed: ByteStore,
    private readonly packaging: Packaging,
    private readonly signal?: AbortSignal,
  ) {}

  async unpack(isWanted: (name: string) => boolean): Promise<Archive> {
    const store = await spool(this.packed.name, paced(this.contents(isWanted), this.signal));
    const entries = uniquePaths(this.names, this.folders).flatMap((path, index): ArchiveEntry[] => {
      const [outcome, name] = [this.outcomes[index], `${store.name}/${path}`];
      if (outcome.kind === 'unwanted') return [];
      if (outcome.kind === 'special') return [{ path, ...outcome }];
      if (outcome.kind === 'unreadable') return [{ path, kind: outcome.kind, trouble: outcome.cause(name) }];
      return [{ path, kind: outcome.kind, store: { ...partOf(store, outcome.start, outcome.size), name } }];
    });
    return { store, entries, folders: [...this.folders], trouble: this.trouble };
  }

  private async *contents(isWanted: (name: string) => boolean): AsyncGenerator<Uint8Array> {
    const { packed, packaging, signal } = this;
    const onTrailingBytes = (): void => void (this.trouble = `${packed.name}: has trailing bytes after the archive`);
    try {
      for await (const entry of entriesOf(packed, packaging, { signal, onTrailingBytes })) {
        const { name } = entry;
        if (entry.kind === 'folder') {
          this.folders.add(name);
          continue;
        }
        const outcome = yield* this.read(entry, isWanted(name));
        if (outcome.kind === 'unwanted' && isWanted(name)) this.missedTargets.add(outcome.name);
        this.names.push(name);
        this.outcomes.push(outcome);
        this.latest.set(name, outcome);
      }
    } catch (error) {
      this.trouble = this.describeDataError(packed.name, error);
    }
  }

  private async *read(entry: Entry, isWanted: boolean): AsyncGenerator<Uint8Array, Outcome> {
    const { name, kind } = entry;
    if (kind === 'hardLink') {
      const target = pathOf(decodeName(await joined(entry.content())));
      const cause = (link: string): string => `${link}: is a hard link to ${target}, which is not in the archive`;
      return this.latest.get(target) ?? { kind: 'unreadable', cause };
    }
    if (kind !== 'file' && kind !== 'link') return { kind: 'special', type: kind };
    if (!isWanted) return { kind: 'unwanted', name };
    const start = this.size;
    try {
      for await (const chunk of entry.content()) {
        this.size += chunk.length;
        yield chunk;
      }
      return { kind, start, size: this.size - start };
    } catch (error) {
      // A failure of the compression around the archive already has the archive's name.
      const prefix = `${this.packed.name}: `;
      const cause = this.describeDataError(this.packed.name, error).slice(prefix.length);
      return { kind: 'unreadable', cause: (entryName) => `${entryName}: ${cause}` };
    }
  }

  /** The message for an error in the archive's data. Other errors, such as a limit or a cancellation, are thrown. */
  private describeDataError(name: string, error: unknown): string {
    this.signal?.throwIfAborted();
    const failure = packingFailure(name, `${this.packaging.format} archive`, error);
    if (failure instanceof UnpackingError) return failure.message;
    throw failure;
  }
}
