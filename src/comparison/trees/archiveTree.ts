import type { Archive, ArchiveEntry } from '../../text/packing/archive';
import { nameIn, type Entry, type Folder } from './tree';

/** Valid until the archive's store is closed. */
export function archiveTree(name: string, { entries, folders }: Archive): Folder {
  const top = new Map<string, Entry>();
  const listings = new Map([['', top]]);

  function add(path: string, entry: Entry): void {
    const slash = path.lastIndexOf('/');
    listingOf(path.slice(0, Math.max(0, slash))).set(path.slice(slash + 1), entry);
  }
  function listingOf(path: string): Map<string, Entry> {
    const known = listings.get(path);
    if (known) return known;
    const listing = new Map<string, Entry>();
    listings.set(path, listing);
    add(path, { kind: 'folder', list: () => listing });
    return listing;
  }

  folders.forEach(listingOf);
  for (const entry of entries) add(entry.path, entryOf(nameIn(name, entry.path), entry));
  return { kind: 'folder', list: () => top };
}

function entryOf(name: string, entry: ArchiveEntry): Entry {
  if (entry.kind === 'unreadable') return { kind: 'unreadable', failure: entry.trouble };
  if (entry.kind === 'special') return { kind: 'special', name, type: entry.type };
  const source = { kind: 'store', name, store: entry.store } as const;
  return entry.kind === 'file' ? { kind: 'file', source } : { kind: 'link', source, follow: () => undefined };
}
