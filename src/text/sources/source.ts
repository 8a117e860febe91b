import type { ByteStore } from './byteStore';

/** One side of a comparison. Plain data, so that it can cross threads. `name` is what messages call it. */
export type Source =
  | FileSource
  /** One file of an archive, by its path in `Archive.entries`. */
  | { readonly kind: 'entry'; readonly name: string; readonly path: string; readonly entry: string }
  /** A store that its owner keeps open meanwhile. */
  | { readonly kind: 'store'; readonly name: string; readonly store: ByteStore }
  /** A rotated log, the oldest part first. Each part may be compressed. */
  | { readonly kind: 'parts'; readonly name: string; readonly parts: readonly Source[] }
  | { readonly kind: 'stdin'; readonly name: string }
  | { readonly kind: 'bytes'; readonly name: string; readonly bytes: Uint8Array };

/** The side of a file that one run lacks. */
export const NO_FILE: Source = { kind: 'bytes', name: '/dev/null', bytes: new Uint8Array() };

export interface FileSource {
  readonly kind: 'file';
  readonly name: string;
  readonly path: string;
  /** Reading fails rather than give other bytes than it gave before. */
  readonly sealed?: boolean;
  /** A sealed file is open only while it is being read. */
  readonly staysClosed?: boolean;
}

/**
 * For a file whose lines are read again long after they were compared, when it may have been rewritten. On Windows an
 * open file keeps other programs from renaming over it or renaming its folder, which is how they save and rotate.
 */
export function keptLong(source: Source): Source {
  return source.kind === 'file' ? { staysClosed: process.platform === 'win32', ...source, sealed: true } : source;
}
