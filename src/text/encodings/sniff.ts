import { readBytes, startsWith, type ByteStore } from '../sources/byteStore';
import { BinaryFileError } from '../../support/inputError';
import { archiveFormatOf, unsupportedFormatOf } from '../packing/magic';

/** How much of a file decides whether it is text. */
const SAMPLE_SIZE = 8192;

/** Text may hold stray control bytes. Compressed or random data is a tenth control bytes. */
const MAX_CONTROL_SHARE = 0.02;

/** A share says little about a text of a few lines. */
const STRAY_NUL_RUNS = 3;

/** UTF-16 without a BOM shows in its code units that are ASCII or, in other scripts, in its line feeds. */
const MIN_WIDE_SHARE = 0.6;

/** All but bell to carriage return, and the escape that starts a colour. */
// eslint-disable-next-line no-control-regex
const ODD_CONTROLS = /[\x01-\x06\x0e-\x1a\x1c-\x1f]/g;

/** UTF-32 LE comes first, since its BOM starts with that of UTF-16 LE. */
const BOMS = { 'UTF-32LE': 'fffe0000', 'UTF-32BE': '0000feff', 'UTF-16LE': 'fffe', 'UTF-16BE': 'feff' };

/** Names the encoding if it is UTF-16 or UTF-32, gives nothing for one that extends ASCII, and refuses binary data. */
export function sniffEncoding(store: ByteStore): string | undefined {
  const marked = Object.entries(BOMS).find(([, bom]) => startsWith(store, Buffer.from(bom, 'hex')));
  if (marked) return marked[0];
  const sample = sampleOf(store);
  const format = unsupportedFormatOf(sample);
  if (format) throw new BinaryFileError(`${store.name}: is in the ${format} format, which is not supported`);
  if (!sample.includes(0)) return undefined;
  // A tar file of logs would pass for text.
  if (archiveFormatOf(store)) throw notAText(store.name);
  const units = Buffer.from(sample.subarray(0, sample.length & ~1));
  const lineFeeds = countIn(sample.toString('latin1'), /\n/g);
  const [little, big] = [units.toString('utf16le'), units.swap16().toString('utf16le')];
  const isLittle = countAscii(little) >= countAscii(big);
  if (isWideText(isLittle ? little : big, lineFeeds)) return isLittle ? 'UTF-16LE' : 'UTF-16BE';
  if (isText(sample.toString('latin1'))) return undefined;
  throw new BinaryFileError(`${store.name}: is a binary file`);
}

/** The bytes of the byte order mark that a text starts with, or 0. */
export function bomLength(store: ByteStore): number {
  const marks = [...Object.values(BOMS).map((bom) => Buffer.from(bom, 'hex')), Buffer.from('\ufeff')];
  return marks.find((mark) => startsWith(store, mark))?.length ?? 0;
}

export function notAText(archiveName: string): BinaryFileError {
  return new BinaryFileError(`${archiveName}: is an archive, not a text`);
}

/** A log that was emptied under its writer starts with a hole of NULs, so then its end has to tell. */
function sampleOf(store: ByteStore): Buffer {
  const buffer = Buffer.alloc(Math.min(SAMPLE_SIZE, store.size));
  if (readBytes(store, 0, buffer).every((byte) => byte === 0)) readBytes(store, store.size - buffer.length, buffer);
  return buffer;
}

function isWideText(text: string, lineFeedBytes: number): boolean {
  const hasWideLineFeeds = lineFeedBytes > 1 && countIn(text, /\n/g) > lineFeedBytes * MIN_WIDE_SHARE;
  return (hasWideLineFeeds || countAscii(text) > text.length * MIN_WIDE_SHARE) && isText(text);
}

/** A run of NULs counts once: a crash leaves whole blocks of them in a log. */
function isText(text: string): boolean {
  const nulRuns = Math.max(0, countIn(text, /\0+/g) - (text.includes('\n') ? STRAY_NUL_RUNS : 0));
  return nulRuns + countIn(text, ODD_CONTROLS) <= countIn(text, /[^\0]/g) * MAX_CONTROL_SHARE;
}

function countAscii(text: string): number {
  return countIn(text, /[\t-\r -~]/g);
}

function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
