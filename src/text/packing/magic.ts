// Recognises packed formats by their magic numbers, without loading any unpacker.
import { readBytes, type ByteStore } from '../sources/byteStore';
import { hasValidChecksum, TAR_BLOCK_SIZE } from './containers/tarHeader';

/** The first bytes of each format, in hex. A zstd file may start with a skippable frame. */
const COMPRESSIONS = {
  gzip: /^1f8b/,
  zstd: /^(?:28b52ffd|5.2a4d18)/,
  xz: /^fd377a585a00/,
  bzip2: /^425a683[1-9](?:314159265359|177245385090)/,
};

/** Formats that are recognised only so that the error can name them. */
const UNSUPPORTED = {
  RAR: /^526172211a07/,
  lz4: /^(?:04224d18|02214c18)/,
  lzip: /^4c5a49500[01]/,
  lzop: /^894c5a4f00/,
  'legacy .lzma': /^5d0000.{4}(?:f{16}|.{10}0{6})/,
  'compress (.Z)': /^1f9d/,
};

/** How many bytes are needed to recognise any compression format. */
export const MAGIC_SIZE = 13;

/** A zip file starts with an entry, with its end record if it is empty, or with the mark of a split archive. */
const ZIP_START = /^504b(?:0304|0506|0708504b0304|3030504b0304)/;
/** A self-extracting zip starts as a program for Windows or Linux, or as a script. */
const PROGRAM_START = /^(?:4d5a|7f454c46|2321)/;
/** The last record of a zip that has no comment. */
const ZIP_END = /^504b0506.{32}0000$/;
const ZIP_END_SIZE = 22;

const SEVEN_ZIP_START = /^377abcaf271c/;

const TAR_MAGIC = /^.{257}ustar(?:\0| {2}\0)/s;
/** An empty tar is all zeros: the end-of-archive marker alone, or padded to one record. */
const EMPTY_TAR_SIZES = [1024, 10240];

/** How many bytes of a stream are needed to tell whether it is an archive. */
export const ARCHIVE_START_SIZE = Math.max(...EMPTY_TAR_SIZES) + 1;

export type Compression = keyof typeof COMPRESSIONS;
export type ArchiveFormat = 'zip' | 'tar' | '7z';

export function compressionOf(store: ByteStore): Compression | undefined {
  return firstMatch(COMPRESSIONS, bytesAt(store, 0, MAGIC_SIZE));
}

export function isPacked(store: ByteStore): boolean {
  return (compressionOf(store) ?? archiveFormatOf(store)) !== undefined;
}

export function startsAs(compression: Compression, start: Buffer): boolean {
  return COMPRESSIONS[compression].test(start.toString('hex', 0, MAGIC_SIZE));
}

export function unsupportedFormatOf(start: Buffer): string | undefined {
  return firstMatch(UNSUPPORTED, start);
}

/** Does not look inside compressed data. */
export function archiveFormatOf(store: ByteStore): ArchiveFormat | undefined {
  const start = bytesAt(store, 0, TAR_BLOCK_SIZE);
  // The oldest tar format has no magic number, only a header checksum. Tar is tested first because it starts with a
  // file name, which may look like another format's magic number.
  if (hasValidChecksum(start)) return 'tar';
  const hex = start.toString('hex', 0, MAGIC_SIZE);
  if (SEVEN_ZIP_START.test(hex)) return '7z';
  if (ZIP_START.test(hex) || (PROGRAM_START.test(hex) && endsAsZip(store))) return 'zip';
  return TAR_MAGIC.test(start.toString('latin1')) || isEmptyTar(store) ? 'tar' : undefined;
}

function endsAsZip(store: ByteStore): boolean {
  return ZIP_END.test(bytesAt(store, Math.max(0, store.size - ZIP_END_SIZE), ZIP_END_SIZE).toString('hex'));
}

function isEmptyTar(store: ByteStore): boolean {
  return EMPTY_TAR_SIZES.includes(store.size) && bytesAt(store, 0, store.size).every((byte) => byte === 0);
}

function firstMatch<Name extends string>(patterns: Record<Name, RegExp>, start: Buffer): Name | undefined {
  const hex = start.toString('hex', 0, MAGIC_SIZE);
  return (Object.keys(patterns) as Name[]).find((name) => patterns[name].test(hex));
}

function bytesAt(store: ByteStore, position: number, length: number): Buffer {
  return readBytes(store, position, Buffer.allocUnsafe(length));
}
