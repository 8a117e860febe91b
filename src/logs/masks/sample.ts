// The lines from which masks are chosen: a file's head, and evenly spaced windows up to its end. The limits on bytes
// and lines make the choice take the same short time for a file of any size.
import type { Steps } from '../../support/steps';
import { readBytes, type ByteStore } from '../../text/sources/byteStore';
import type { LineWords, WordReader } from './words';

/** Two runs start together, so the start of each shows which values repeat from run to run. */
const HEAD_BYTES = 128 * 1024;
const WINDOW_BYTES = 8 * 1024;
const WINDOWS = 24;

/** A file up to this size is sampled whole. */
export const SAMPLED_BYTES = HEAD_BYTES + WINDOWS * WINDOW_BYTES;

/** Limits on the lines of a sample, which bound the work where lines are very short. */
const MAX_HEAD_LINES = 3000;
const MAX_WINDOW_LINES = 150;

const LINE = /[^\r\n]+/g;
const UTF8_BOM = '\xef\xbb\xbf';

export interface SampleLine {
  /** One character for each byte, so that the offsets of words hold. */
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly isInHead: boolean;
}

export type ReadLine = SampleLine & LineWords;

/** All lines of a small file. Of a larger one, the start and evenly spaced windows up to the end. */
export function sampleLines(store: ByteStore): SampleLine[] {
  const rest = store.size - HEAD_BYTES;
  if (store.size <= SAMPLED_BYTES) return linesOf(store, 0, store.size, MAX_HEAD_LINES + WINDOWS * MAX_WINDOW_LINES);
  const windows = Array.from({ length: WINDOWS }, (_, index) => {
    const end = HEAD_BYTES + Math.floor((rest * (index + 1)) / WINDOWS);
    return linesOf(store, end - WINDOW_BYTES, WINDOW_BYTES, MAX_WINDOW_LINES);
  });
  return linesOf(store, 0, HEAD_BYTES, MAX_HEAD_LINES).concat(...windows);
}

export function readLines(lines: readonly SampleLine[], reader: WordReader): ReadLine[] {
  return lines.map(({ text, bytes, isInHead }) => {
    const { words, template } = reader.read(bytes);
    return { text, bytes, isInHead, words, template };
  });
}

export function* readSides(
  [a, b]: readonly (readonly SampleLine[])[],
  reader: WordReader,
): Steps<readonly [ReadLine[], ReadLine[]]> {
  const linesA = readLines(a, reader);
  yield;
  const linesB = readLines(b, reader);
  yield;
  return [linesA, linesB];
}

function linesOf(store: ByteStore, position: number, size: number, maxLines: number): SampleLine[] {
  const buffer = Buffer.allocUnsafe(size);
  const bytes = readBytes(store, position, new Uint8Array(buffer.buffer, buffer.byteOffset, size));
  const isInHead = position === 0;
  const lines: SampleLine[] = [];
  for (const { 0: text, index } of buffer.toString('latin1', 0, bytes.length).matchAll(LINE)) {
    if (lines.length === maxLines) break;
    const start = index === 0 && text.startsWith(UTF8_BOM) ? UTF8_BOM.length : 0;
    lines.push({ text: text.slice(start), bytes: bytes.subarray(index + start, index + text.length), isInHead });
  }
  // A window's first and last lines may be cut, and so are dropped.
  const isCut = position + size < store.size;
  return lines.slice(isInHead ? 0 : 1, isCut ? -1 : undefined);
}
