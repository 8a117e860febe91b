import { InputError } from '../../support/inputError';
import { wildcardSource } from '../../text/posixPatterns';
import { childPath, type Entry, type Folder } from './tree';

/** Leaves out of a tree what the user's wildcards match, and keeps count of it. */
export class Exclusions {
  /** The excluded paths, in the folders that have been listed so far. */
  readonly leftOut = new Set<string>();
  private readonly patterns: readonly RegExp[];

  /** A wildcard is matched against a name, or against the end of a path if it has a slash. */
  constructor(wildcards: readonly string[]) {
    this.patterns = wildcards.map((wildcard) => {
      try {
        return new RegExp(`(?:^|/)${wildcardSource(wildcard.replace(/^\.\/|\/$/g, ''))}$`, 'su');
      } catch {
        throw new InputError(`invalid wildcard '${wildcard}'`);
      }
    });
  }

  apply(folder: Folder, path = ''): Folder {
    if (this.patterns.length === 0) return folder;
    const list: Folder['list'] = () => {
      const listing = folder.list();
      if ('kind' in listing) return listing;
      const kept = new Map<string, Entry>();
      for (const [name, entry] of listing) {
        const own = childPath(path, name);
        if (this.patterns.some((pattern) => pattern.test(own))) this.leftOut.add(own);
        else kept.set(name, this.within(entry, own));
      }
      return kept;
    };
    return { kind: 'folder', list };
  }

  private within(entry: Entry, path: string): Entry {
    if (entry.kind === 'folder') return this.apply(entry, path);
    if (entry.kind !== 'link') return entry;
    const follow: typeof entry.follow = () => {
      const target = entry.follow();
      return target && { ...target, entry: this.within(target.entry, path) };
    };
    return { ...entry, follow };
  }
}
