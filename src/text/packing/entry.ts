/** One entry of an archive. Its content must be read, or left for good, before the next entry is asked for. */
export interface Entry {
  /** As the archive has it. It is only ever shown and compared. */
  readonly name: string;
  /** The content of a link is its target, and that of a hard link is the name of an earlier entry. */
  readonly kind: 'file' | 'folder' | 'link' | 'hardLink' | 'other';
  /** As the archive claims. */
  readonly size: number;
  content(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}
