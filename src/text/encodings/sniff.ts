// Tells text from binary data by a sample of its bytes. A sample without a NUL is text. One with NULs is UTF-16 if it
// reads as such, is still text if it has few control bytes, like a log that a crash has damaged, and else is binary.
import { readBytes, startsWith, type ByteStore } from '../sources/byteStore';
import { BinaryFileError } from '../../support/inputError';
import { archiveFormatOf, unsupportedFormatOf } from '../packing/magic';

/** How many bytes decide whether a file is text. */
const SAMPLE_SIZE = 8192;

/** Text may hold a few control bytes. In compressed or random data they are about 10%. */
const MAX_CONTROL_SHARE = 0.02;

/** Streaks of NULs that a text with a line feed may always have, since in a short text even one exceeds the share. */
const TOLERATED_NUL_STREAKS = 3;

/**
 * Text without a BOM is UTF-16 if over this share of its code units are ASCII or, for other scripts, if over this share
 * of its LF bytes are UTF-16 line feeds.
 */
const MIN_UTF16_SHARE = 0.6;

/** The control characters that text does not use: all but NUL, BEL to CR, and the ESC that starts a colour code. */
// eslint-disable-next-line no-control-regex
const BINARY_CONTROLS = /[\x01-\x06\x0e-\x1a\x1c-\x1f]/g;

/** UTF-32 LE comes first, since its BOM starts with that of UTF-16 LE. */
const BOMS = { 'UTF-32LE': 'fffe0000', 'UTF-32BE': '0000feff', 'UTF-16LE': 'fffe', 'UTF-16BE': 'feff' };

/** Names the encoding if it is UTF-16 or UTF-32. Undefined for one that extends ASCII. Throws for binary data. */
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
  if (isUtf16Text(isLittle ? little : big, lineFeeds)) return isLittle ? 'UTF-16LE' : 'UTF-16BE';
  if (isText(sample.toString('latin1'))) return undefined;
  throw new BinaryFileError(`${store.name}: is a binary file`);
}

/** The length of the byte order mark that a text starts with, or 0. */
export function bomLength(store: ByteStore): number {
  const marks = [...Object.values(BOMS).map((bom) => Buffer.from(bom, 'hex')), Buffer.from('\ufeff')];
  return marks.find((mark) => startsWith(store, mark))?.length ?? 0;
}

export function notAText(archiveName: string): BinaryFileError {
  return new BinaryFileError(`${archiveName}: is an archive, not a text`);
}

/** The start of a file, or its end if the start is all NULs, as in a log that was truncated while being written. */
function sampleOf(store: ByteStore): Buffer {
  const buffer = Buffer.alloc(Math.min(SAMPLE_SIZE, store.size));
  if (readBytes(store, 0, buffer).every((byte) => byte === 0)) readBytes(store, store.size - buffer.length, buffer);
  return buffer;
}

function isUtf16Text(text: string, lineFeedBytes: number): boolean {
  const hasUtf16LineFeeds = lineFeedBytes > 1 && countIn(text, /\n/g) > lineFeedBytes * MIN_UTF16_SHARE;
  return (hasUtf16LineFeeds || countAscii(text) > text.length * MIN_UTF16_SHARE) && isText(text);
}

/** A streak of NULs counts as one control byte: a crash leaves whole blocks of them in a log. */
function isText(text: string): boolean {
  const nulStreaks = Math.max(0, countIn(text, /\0+/g) - (text.includes('\n') ? TOLERATED_NUL_STREAKS : 0));
  return nulStreaks + countIn(text, BINARY_CONTROLS) <= countIn(text, /[^\0]/g) * MAX_CONTROL_SHARE;
}

function countAscii(text: string): number {
  return countIn(text, /[\t-\r -~]/g);
}

function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
