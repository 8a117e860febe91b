// A run as a flat list, for the table of files.
import { childPath, followed, type Entry, type Folder, type Leaf, type Target } from '../trees/tree';
import type { Run } from './run';

export type RunFile = (Leaf | { readonly kind: 'emptyFolder' }) & {
  /** The path within the run, with forward slashes. An empty folder's path ends in a slash. */
  readonly path: string;
  /** The files of a rotated log, the oldest first. */
  readonly parts?: readonly RunFile[];
};

/** Where the macOS Finder puts the attributes of the files that it zips. */
export const FINDER_FOLDER = '__MACOSX';

/** The path under which the table lists an error of the run as a whole. */
export const WHOLE_RUN = '.';

/**
 * A link is followed if its target lies outside its own run and the `other` run is a folder with the same path, since
 * equal target names would then say nothing of the content. Any other link is compared by its target's name.
 */
export function filesOfRun(run: Run, other: Run): RunFile[] {
  const otherPaths = new PathFinder(other.top);
  const follows = (path: string, { entry, isOutside }: Target): boolean => {
    if (run.follows) return run.follows === 'files' && entry.kind === 'file';
    return isOutside && !other.isArchive && otherPaths.has(path);
  };
  const files = filesIn(run.top, follows).filter(
    ({ kind, path }) => kind !== 'emptyFolder' || !otherPaths.has(path.slice(0, -1), 'folder'),
  );
  return run.failure ? [...files, { kind: 'unreadable', path: WHOLE_RUN, failure: run.failure }] : files;
}

export function filesIn(top: Folder, follows: (path: string, target: Target) => boolean): RunFile[] {
  const files: RunFile[] = [];
  const pending: [path: string, entry: Entry][] = [['', top]];
  for (const [path, found] of pending) {
    const target = found.kind === 'link' ? found.follow() : undefined;
    const entry = target && follows(path, target) ? target.entry : found;
    const listing = entry.kind === 'folder' ? entry.list() : entry;
    if ('kind' in listing) files.push({ ...listing, path: path || WHOLE_RUN });
    else if (listing.size === 0 && path) files.push({ kind: 'emptyFolder', path: `${path}/` });
    else for (const [name, child] of listing) if (name !== FINDER_FOLDER) pending.push([childPath(path, name), child]);
  }
  return files;
}

/** Looks paths up in a tree, and lists each of its folders at most once. */
class PathFinder {
  private readonly listings = new Map<string, ReturnType<Folder['list']> | undefined>();

  constructor(private readonly top: Folder) {}

  has(path: string, kind?: Entry['kind']): boolean {
    const entry = this.entryAt(path);
    return entry !== undefined && entry.kind === (kind ?? entry.kind);
  }

  private entryAt(path: string): Entry | undefined {
    if (path === '') return this.top;
    const slash = path.lastIndexOf('/');
    const listing = this.listingOf(path.slice(0, Math.max(0, slash)));
    return listing && !('kind' in listing) ? listing.get(path.slice(slash + 1)) : undefined;
  }

  private listingOf(path: string): ReturnType<Folder['list']> | undefined {
    if (!this.listings.has(path)) {
      const entry = this.entryAt(path);
      const folder = entry && followed(entry);
      this.listings.set(path, folder?.kind === 'folder' ? folder.list() : undefined);
    }
    return this.listings.get(path);
  }
}
