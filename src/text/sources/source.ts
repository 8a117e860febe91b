import type { ByteStore } from './byteStore';

/** One side of a comparison. Plain data, so that it can cross threads. `name` is what messages call it. */
export type Source =
  | FileSource
  /** One file of an archive, by its path in `Archive.entries`. */
  | { readonly kind: 'entry'; readonly name: string; readonly path: string; readonly entry: string }
  /** An open store. Its owner must keep it open while the source is in use. */
  | { readonly kind: 'store'; readonly name: string; readonly store: ByteStore }
  /** A rotated log, the oldest part first. Each part may be compressed. */
  | { readonly kind: 'parts'; readonly name: string; readonly parts: readonly Source[] }
  | { readonly kind: 'stdin'; readonly name: string }
  | { readonly kind: 'bytes'; readonly name: string; readonly bytes: Uint8Array };

/** The empty side, for a file that only one of two runs has. */
export const NO_FILE: Source = { kind: 'bytes', name: '/dev/null', bytes: new Uint8Array() };

export interface FileSource {
  readonly kind: 'file';
  readonly name: string;
  readonly path: string;
  /** Keep block checksums, so that a read fails if the file no longer has the bytes that were read before. */
  readonly checksummed?: boolean;
  /** Open the file only while it is being read. Applies to a checksummed file only. */
  readonly staysClosed?: boolean;
}

/**
 * Marks a file whose lines are read again long after the comparison, when it may have been rewritten. On Windows it
 * also stays closed: there an open file blocks the renames by which other programs save files and rotate logs.
 */
export function forRereading(source: Source): Source {
  return source.kind === 'file' ? { staysClosed: process.platform === 'win32', ...source, checksummed: true } : source;
}
