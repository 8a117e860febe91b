// A zip file ends with its central directory, which lists the entries and where each one starts.
// yauzl 3.4 refuses padding and a program put in front. zip.js 2.25 refuses the latter before some Zip64 archives, and
// takes a zip that is stored in a truncated one for the archive itself.
import { isUtf8 } from 'node:buffer';
import { decodeName } from '../../../support/fileNames';
import { decodeStore } from '../../encodings/codePages';
import { partOf, readBytes, type ByteStore } from '../../sources/byteStore';
import { crc32 } from '../codecs/crc32';
import { Input } from '../codecs/input';
import { Damaged, isTruncation, Truncated, Unsupported } from '../failures';

/** The signature and the fixed size of each kind of record, and where its fields are. */
const END = { signature: 0x06054b50, size: 22, disk: 4, count: 10, directorySize: 12, start: 16, commentSize: 20 };
const LOCATOR_64 = { signature: 0x07064b50, size: 20, endStart: 8, disks: 16 };
const END_64 = { signature: 0x06064b50, size: 56, count: 32, directorySize: 40, start: 48 };
const ENTRY = { signature: 0x02014b50, size: 46, system: 5, flags: 8, method: 10, checksum: 16, mode: 40 };
const ENTRY_SIZES = { packed: 20, unpacked: 24, name: 28, extras: 30, comment: 32, start: 42 };

/** How far back the end record is searched for: the longest comment, and as much again of padding. */
const MAX_TAIL_SIZE = 128 * 1024;

/** A field that has this value has its real value in the Zip64 extra field. */
const IN_ZIP64 = 0xffffffff;
const Extra = { zip64: 0x0001, unicodePath: 0x7075 };
/** DOS, OS/2, NTFS (by two numberings) and VFAT. Their names are in code page 437 and may have backslashes. */
const DOS_SYSTEMS = [0, 6, 10, 11, 14];

export interface ZipDirectory {
  readonly start: number;
  readonly size: number;
  /** The number of entries that the archive claims. Some programs let the field overflow, so it may be too low. */
  readonly count: number;
  /** To be added to every stored offset, when a program has been put before the archive. */
  readonly shift: number;
  readonly hasTrailingBytes: boolean;
}

export interface ZipRecord {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  /** The Unix file mode, or zero for an entry from DOS or Windows. */
  readonly mode: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header is. */
  readonly start: number;
}

export function findDirectory(store: ByteStore): ZipDirectory {
  const tailStart = Math.max(0, store.size - MAX_TAIL_SIZE);
  const tail = readBytes(store, tailStart, Buffer.allocUnsafe(store.size - tailStart));
  let failure: Error = new Truncated();
  for (let at = tail.length - END.size; at >= 0; at--) {
    if (tail.readUInt32LE(at) !== END.signature) continue;
    const { start, size, count, shift } = directoryBefore(store, tailStart + at);
    const rest = tail.subarray(at + END.size + tail.readUInt16LE(at + END.commentSize));
    const isThere = start >= 0 && shift >= 0 && (size === 0 || recordAt(store, start, ENTRY));
    // Skip the end record of a zip that is stored inside a truncated zip. There the bytes before the inner archive
    // start with an entry, and not with a program.
    if (isThere && shift > 0 && startsWithEntry(store)) continue;
    if (isThere) return { start, size, count, shift, hasTrailingBytes: rest.some(Boolean) };
    failure = new Damaged('invalid central directory');
  }
  throw failure;
}

function startsWithEntry(store: ByteStore): boolean {
  return readBytes(store, 0, Buffer.alloc(2)).toString('latin1') === 'PK';
}

/** The directory is found by its size, as its offset is wrong if something has been put before the archive. */
function directoryBefore(store: ByteStore, endStart: number): Omit<ZipDirectory, 'hasTrailingBytes'> {
  const end = readBytes(store, endStart, Buffer.alloc(END.size));
  const locator = recordAt(store, endStart - LOCATOR_64.size, LOCATOR_64);
  if (locator ? locator.readUInt32LE(LOCATOR_64.disks) > 1 : end.readUInt16LE(END.disk) > 0)
    throw new Unsupported('several volumes');
  const usualStart64 = endStart - LOCATOR_64.size - END_64.size;
  for (const start64 of locator ? [usualStart64, readSize(locator, LOCATOR_64.endStart)] : []) {
    const end64 = recordAt(store, start64, END_64);
    if (!end64) continue;
    const [size, count] = [readSize(end64, END_64.directorySize), readSize(end64, END_64.count)];
    return { start: start64 - size, size, count, shift: start64 - size - readSize(end64, END_64.start) };
  }
  const [size, count] = [end.readUInt32LE(END.directorySize), end.readUInt16LE(END.count)];
  return { start: endStart - size, size, count, shift: endStart - size - end.readUInt32LE(END.start) };
}

/** The fixed part of a record, if one of that kind is there. */
export function recordAt(
  store: ByteStore,
  start: number,
  kind: { signature: number; size: number },
): Buffer | undefined {
  if (start < 0 || start + kind.size > store.size) return undefined;
  const record = readBytes(store, start, Buffer.allocUnsafe(kind.size));
  return record.readUInt32LE() === kind.signature ? record : undefined;
}

/** The directory has no checksum, and a damaged length can swallow later records, so their count is checked. */
export function* recordsIn(store: ByteStore, directory: ZipDirectory): Generator<ZipRecord> {
  const input = new Input(partOf(store, directory.start, directory.size));
  try {
    for (let count = 0; input.remaining > 0 || count < directory.count; count++) yield readRecord(input, directory);
  } catch (error) {
    // The last record comes after the directory, so nothing has been cut off.
    throw isTruncation(error) ? new Damaged('invalid central directory') : error;
  }
}

function readRecord(input: Input, { shift }: ZipDirectory): ZipRecord {
  const fixed = input.take(ENTRY.size);
  if (fixed.readUInt32LE() !== ENTRY.signature) throw new Damaged('invalid central directory');
  const name = input.take(fixed.readUInt16LE(ENTRY_SIZES.name));
  const extras = extrasIn(input.take(fixed.readUInt16LE(ENTRY_SIZES.extras)));
  input.skip(fixed.readUInt16LE(ENTRY_SIZES.comment));
  let wideFields = 0;
  const [size, packedSize, start] = [ENTRY_SIZES.unpacked, ENTRY_SIZES.packed, ENTRY_SIZES.start].map((at) => {
    const [value, zip64] = [fixed.readUInt32LE(at), extras.get(Extra.zip64)];
    return value === IN_ZIP64 && zip64 ? readSize(zip64, 8 * wideFields++) : value;
  });
  const isFromDos = DOS_SYSTEMS.includes(fixed[ENTRY.system]);
  return {
    name: unicodeName(name, extras.get(Extra.unicodePath)) ?? (isFromDos ? dosName(name) : decodeName(name)),
    flags: fixed.readUInt16LE(ENTRY.flags),
    method: fixed.readUInt16LE(ENTRY.method),
    checksum: fixed.readUInt32LE(ENTRY.checksum),
    mode: isFromDos ? 0 : fixed.readUInt16LE(ENTRY.mode),
    size,
    packedSize,
    start: start + shift,
  };
}

/** The extra fields by ID. Each starts with a two-byte ID and a two-byte size. */
function extrasIn(bytes: Buffer): Map<number, Buffer> {
  const extras = new Map<number, Buffer>();
  for (let at = 0, end; at + 4 <= bytes.length; at = end) {
    end = at + 4 + bytes.readUInt16LE(at + 2);
    extras.set(bytes.readUInt16LE(at), bytes.subarray(at + 4, end));
  }
  return extras;
}

/** The extra field has a version, the CRC-32 of the name that it stands for, and that name in UTF-8. */
function unicodeName(name: Buffer, extra?: Buffer): string | undefined {
  const isCurrent = extra && extra.length > 5 && extra.readUInt32LE(1) === crc32(name, 0);
  return isCurrent ? decodeName(extra.subarray(5)).replaceAll('\\', '/') : undefined;
}

/** Tries UTF-8 before code page 437, since many programs write UTF-8 without setting its flag. */
function dosName(bytes: Buffer): string {
  const pieces = isUtf8(bytes) ? [bytes.toString()] : decodeStore({ name: '', size: bytes.length, bytes }, 'cp437');
  return [...pieces].join('').replaceAll('\\', '/');
}

function readSize(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
