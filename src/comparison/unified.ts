import type { TextFile } from '../text/textFile';
import { ChunkBuffer } from './chunkBuffer';
import type { Comparison } from './comparison';
import { hunkAt, hunkCount, type Hunks } from './hunks';
import { quoteForPatch } from './quoting';

const CONTEXT_LINES = 3;

const LF = 10;

/** Lines of one file that are written with the same mark. */
interface Stretch {
  readonly mark: ' ' | '-' | '+';
  readonly file: TextFile;
  readonly start: number;
  readonly endExclusive: number;
}

/** A unified diff of the lines' own bytes, with context from A. Empty if nothing differs. */
export function* writeUnified(comparison: Comparison): Generator<string | Uint8Array> {
  const { a, b, hunks } = comparison;
  if (hunkCount(hunks) === 0) return;
  yield `--- ${quoteForPatch(a.name)}\n+++ ${quoteForPatch(b.name)}\n`;
  const buffer = new ChunkBuffer();
  for (const part of partsOf(comparison)) {
    if (typeof part === 'string') buffer.addAscii(part);
    else yield* writeStretch(part, buffer);
  }
  yield buffer.take();
}

/** Each section's header and then its stretches. A section is a row of hunks whose contexts touch. */
function* partsOf({ a, b, hunks }: Comparison): Generator<string | Stretch> {
  for (let first = 0; first < hunkCount(hunks);) {
    const last = lastOfSection(hunks, first);
    const [head, tail] = [hunkAt(hunks, first), hunkAt(hunks, last)];
    const before = Math.min(CONTEXT_LINES, head.aStart);
    const after = Math.min(CONTEXT_LINES, a.lineCount - tail.aEnd);
    yield `@@ -${range(head.aStart - before, tail.aEnd + after)} +${range(head.bStart - before, tail.bEnd + after)} @@\n`;

    let contextStart = head.aStart - before;
    for (; first <= last; first++) {
      const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, first);
      yield { mark: ' ', file: a, start: contextStart, endExclusive: aStart };
      yield { mark: '-', file: a, start: aStart, endExclusive: aEnd };
      yield { mark: '+', file: b, start: bStart, endExclusive: bEnd };
      contextStart = aEnd;
    }
    yield { mark: ' ', file: a, start: contextStart, endExclusive: contextStart + after };
  }
}

function lastOfSection(hunks: Hunks, first: number): number {
  const gapAfter = (index: number): number => hunkAt(hunks, index + 1).aStart - hunkAt(hunks, index).aEnd;
  let last = first;
  while (last + 1 < hunkCount(hunks) && gapAfter(last) <= 2 * CONTEXT_LINES) last++;
  return last;
}

/** An empty range is named by the line before it. */
function range(start: number, endExclusive: number): string {
  const length = endExclusive - start;
  return length === 1 ? `${start + 1}` : `${length === 0 ? start : start + 1},${length}`;
}

function* writeStretch({ mark, file, start, endExclusive }: Stretch, buffer: ChunkBuffer): Generator<Uint8Array> {
  for (let line = start, offset = file.offsetOf(start); line < endExclusive; line++) {
    buffer.addAscii(mark);
    for (const lineEnd = file.offsetOf(line + 1); offset < lineEnd;) {
      if (buffer.isFull) yield buffer.take();
      const bytes = file.bytesAt(offset, lineEnd);
      buffer.addBytes(bytes);
      offset += bytes.length;
    }
    // Outside strict mode a missing final newline is no difference, and such a line need not be the last one shown.
    if (buffer.lastByte !== LF) buffer.addAscii(file.strict ? '\n\\ No newline at end of file\n' : '\n');
  }
}
