// What a folder or an archive holds. Nothing is left out: what cannot be compared is an entry that says why.
import type { Source } from '../../text/sources/source';

export type Entry = Folder | Leaf;

export type Leaf =
  | { readonly kind: 'file'; readonly source: Source }
  | Link
  /** `type` is diff's word for it, such as `fifo`. */
  | { readonly kind: 'special'; readonly name: string; readonly type: string }
  | Unreadable;

export interface Folder {
  readonly kind: 'folder';
  /** The entries by name. A folder on disk is not read until this is called. */
  list(): ReadonlyMap<string, Entry> | Unreadable;
}

export interface Link {
  readonly kind: 'link';
  /** A source whose bytes are the name of the link's target. */
  readonly source: Source;
  /** Undefined if the link is broken, would make a loop, or is in an archive. */
  follow(): Target | undefined;
}

export interface Target {
  readonly entry: Entry;
  /** Whether the target lies outside the compared folder, so that only the link leads to it. */
  readonly isOutside: boolean;
}

export interface Unreadable {
  readonly kind: 'unreadable';
  /** One line that names the entry and the cause. */
  readonly failure: string;
}

/** Adds a name to a path within a tree, which has forward slashes and is empty for the top. */
export function childPath(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** What messages call a path within a tree. */
export function nameIn(treeName: string, path: string): string {
  return path ? `${treeName.replace(/[/\\]+$/, '')}/${path}` : treeName;
}

/** The entry at a link's end, or else the entry itself. */
export function followed(entry: Entry): Entry {
  return (entry.kind === 'link' && entry.follow()?.entry) || entry;
}
