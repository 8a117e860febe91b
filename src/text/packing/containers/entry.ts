import type { Chunks } from '../unpacking';

/** One entry of an archive. Its content can be read only until the next entry is asked for. */
export interface Entry {
  /** The name as stored. It is only shown and compared, and never used as a path on disk. */
  readonly name: string;
  /** The content of a link is its target, and that of a hard link is the name of an earlier entry. */
  readonly kind: 'file' | 'folder' | 'link' | 'hardLink' | SpecialType;
  /** The size that the archive claims, which may be wrong. */
  readonly size: number;
  /** Throws if this entry cannot be read. Later entries may still be readable. */
  content(): Chunks;
}

/** The names that GNU diff gives these file types. */
export type SpecialType = 'fifo' | 'socket' | 'character special file' | 'block special file';

const FILE_TYPE_SHIFT = 12;
const KINDS_BY_FILE_TYPE: Partial<Record<number, Entry['kind']>> = {
  1: 'fifo',
  2: 'character special file',
  4: 'folder',
  6: 'block special file',
  10: 'link',
  12: 'socket',
};

/**
 * The kind for a Unix file mode. Data packed from a pipe has the pipe's mode, so an entry with content is a file unless
 * it is a link.
 */
export function kindOfMode(mode: number, size: number): Entry['kind'] {
  const kind = KINDS_BY_FILE_TYPE[mode >>> FILE_TYPE_SHIFT] ?? 'file';
  return size > 0 && kind !== 'link' ? 'file' : kind;
}

/** Leaves out empty parts and `.`, and with them a leading slash. */
export function pathOf(name: string): string {
  return name
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}

/** The Finder keeps the extended attributes of the files that it packs in a folder of their own. */
export function isFinderMetadata(path: string): boolean {
  return /^__MACOSX(?:\/|$)/.test(path);
}
