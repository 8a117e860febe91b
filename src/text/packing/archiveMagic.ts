/** A zip file starts with an entry, or with its end if it has none. */
const ZIP_MAGIC = /^PK(?:\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
/** A tar file has a word within its first header. */
const TAR_MAGIC = /^.{257}ustar(?:\0| {2}\0)/s;

/** So many bytes tell whether data is an archive. */
export const MAGIC_SIZE = 512;

export type ArchiveFormat = 'zip' | 'tar';

export function archiveFormatOf(start: Buffer): ArchiveFormat | undefined {
  const text = start.toString('latin1', 0, MAGIC_SIZE);
  if (ZIP_MAGIC.test(text)) return 'zip';
  return TAR_MAGIC.test(text) ? 'tar' : undefined;
}
