import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { Splitting } from '../../kernels/text/contract';
import { readBytes, type ByteStore } from '../sources/byteStore';
import { decodeLoosely } from '../encodings/utf8';
import { countWhile } from '../../support/binarySearch';
import { InputError } from '../../support/inputError';
import type { TextKernel } from './kernel';
import { PATTERN_OPTIONS, type TextOptions } from '../options';
import { compilePatterns, type Pattern } from '../patterns';
import { mergeSpans, type Span } from '../spans';
import { splitLines, type ChunkWithBytes, type ByteRange, type ScannedChunk } from './splitLines';

/** A batch is small enough for its strings to be garbage-collected cheaply, in V8's young generation. */
const BATCH_SIZE = 96 * 1024;

/** A pattern needs a line as one string, and V8 limits the length of a string. */
const MAX_LINE_MEGABYTES = 192;

/** An invalid byte becomes the private-use character at this code point plus the byte, so that they stay distinct. */
const STRAY_BYTES = 0x10fe00;

// No line holds LF or CR, so rewritten lines use LF for a masked span and CR for their ends.
const LF = 10;
const CR = 13;

export function needsRewriting(options: TextOptions): boolean {
  return !options.strict && (options.ignoreCase || PATTERN_OPTIONS.some((name) => options[name]?.length));
}

/** Like `splitLines`, but applies the user's patterns and case folding before the kernel hashes the lines. */
export function* rewriteLines(
  kernel: TextKernel,
  store: ByteStore,
  { start, end }: ByteRange,
  options: TextOptions,
): Generator<ChunkWithBytes> {
  const { masks, shows, ignores, errors, nonErrors } = compilePatterns(options);
  const fold = options.ignoreCase ? foldCase : String;
  const buffer = Buffer.alloc(BATCH_SIZE);
  for (let position = start; position < end;) {
    const { bytes, ends } = readWholeLines(store, { start: position, end }, buffer);
    const lines = splitText(decodeLoosely(bytes, (byte) => String.fromCodePoint(STRAY_BYTES + byte)));
    const counted = ignores.reduce((kept, pattern) => pattern.reject(lines, kept), [...ends.keys()]);
    const texts = counted.map((index) => lines[index]);
    const hashed = hashLines(kernel, fold(maskAndJoin(texts, masks)), counted.length);
    spansIn(texts, shows).forEach((spans = [], index) => {
      const shown = spans.map((span) => texts[index].slice(...span)).join('\n');
      hashed.hashes[index] = extendHash(hashed.hashes[index], fold(shown));
    });
    // A mask may hide the value that makes a line an error. Tagging the hash keeps errors distinct from other lines.
    for (const [tag, patterns] of [errors, nonErrors].entries())
      spansIn(texts, patterns).forEach((_, index) => {
        hashed.hashes[index] = extendHash(hashed.hashes[index], `\r${tag}`);
        hashed.templates[index] += tag + 1;
      });
    const chunk = { position, length: bytes.length, bytes, isUtf8: isUtf8(bytes), ends, ...hashed };
    yield { ...chunk, counted: ignores[0] && Int32Array.from(counted) };
    position += bytes.length;
  }
}

interface Batch {
  readonly bytes: Buffer;
  readonly ends: Int32Array;
}

/** The first lines of a range that fit in the buffer, or else one long line. */
function readWholeLines(store: ByteStore, { start, end }: ByteRange, buffer: Buffer): Batch {
  for (let target = buffer; ; target = Buffer.allocUnsafe(2 * target.length)) {
    const bytes = readBytes(store, start, target);
    const ends = lineEndsIn(bytes, start + bytes.length === store.size);
    ends.splice(1 + (target === buffer ? countWhile(ends.length, (at) => start + ends[at] < end) : 0));
    if (ends.length > 0) return { bytes: bytes.subarray(0, ends.at(-1)), ends: Int32Array.from(ends) };
    if (target.length >= MAX_LINE_MEGABYTES * 2 ** 20)
      throw new InputError(`${store.name}: a line of over ${MAX_LINE_MEGABYTES} MB is too long for patterns and case`);
  }
}

function lineEndsIn(bytes: Buffer, isLast: boolean): number[] {
  const ends: number[] = [];
  const find = (byte: number, from: number): number => bytes.indexOf(byte, from) + 1 || Infinity;
  for (let [afterLf, afterCr] = [find(LF, 0), find(CR, 0)]; ;) {
    const end = afterLf === afterCr + 1 ? afterLf : Math.min(afterLf, afterCr);
    // A final CR waits for the next batch, which may start with its LF.
    if (end === Infinity || (end === afterCr && end === bytes.length)) break;
    ends.push(end);
    if (afterLf <= end) afterLf = find(LF, end);
    if (afterCr <= end) afterCr = find(CR, end);
  }
  if (isLast && ends.at(-1) !== bytes.length) ends.push(bytes.length);
  return ends;
}

function splitText(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
}

/** The matches in each line, as a sparse array: `forEach` skips the lines without a match. */
function spansIn(lines: readonly string[], patterns: readonly Pattern[]): (Span[] | undefined)[] {
  const spans = new Array<Span[] | undefined>(lines.length);
  for (const pattern of patterns) pattern.addSpans(lines, spans);
  return spans;
}

/**
 * Mixes text into a line's hash. The line itself is left unchanged, so that the kernel's masks apply to it as usual.
 */
function extendHash(hash: bigint, text: string): bigint {
  return createHash('sha256').update(`${hash}\n${text}`).digest().readBigUInt64LE();
}

function maskAndJoin(lines: readonly string[], masks: readonly Pattern[]): string {
  const spans = spansIn(lines, masks);
  let text = '';
  lines.forEach((line, index) => {
    let at = 0;
    for (const [start, end] of mergeSpans(spans[index] ?? [])) {
      text += `${line.slice(at, start)}\n`;
      at = end;
    }
    text += `${line.slice(at)}\r`;
  });
  return text;
}

/** Going through upper case makes ß equal to ss. Lowering first turns ẞ into ß, so that it equals them too. */
function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase();
}

function hashLines(kernel: TextKernel, text: string, count: number): Pick<ScannedChunk, 'hashes' | 'templates'> {
  const bytes = Buffer.from(text);
  const store = { name: 'rewritten lines', size: bytes.length, bytes };
  const hashes = new BigUint64Array(count);
  const templates = new Int32Array(count);
  let filled = 0;
  for (const chunk of splitLines(kernel, { store, start: 0, end: store.size, splitting: Splitting.Rewritten })) {
    hashes.set(chunk.hashes, filled);
    templates.set(chunk.templates, filled);
    filled += chunk.hashes.length;
  }
  return { hashes, templates };
}
