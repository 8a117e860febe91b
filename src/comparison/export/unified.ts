import type { TextFile } from '../../text/lines/textFile';
import { ChunkBuffer } from '../../support/chunkBuffer';
import type { Report } from './report';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import { quoteForPatch } from '../../support/quoting';

const CONTEXT_LINES = 3;

const LF = 10;

/** Lines of one file that are written with the same mark. */
interface MarkedLines {
  readonly mark: ' ' | '-' | '+';
  readonly file: TextFile;
  readonly start: number;
  readonly endExclusive: number;
}

/** A unified diff of the lines' own bytes, with context from A. Empty if nothing differs. */
export function* writeUnified(report: Report): Generator<string | Uint8Array> {
  const { a, b, hunks } = report;
  if (hunkCount(hunks) === 0) return;
  yield `--- ${quoteForPatch(a.name)}\n+++ ${quoteForPatch(b.name)}\n`;
  const buffer = new ChunkBuffer();
  for (const part of partsOf(report)) {
    if (typeof part === 'string') buffer.addAscii(part);
    else yield* writeLines(part, buffer);
  }
  yield buffer.take();
}

/** Each section's header and then its lines. A section is a row of hunks whose contexts touch. */
function* partsOf({ a, b, hunks }: Report): Generator<string | MarkedLines> {
  for (let first = 0; first < hunkCount(hunks);) {
    const last = lastOfSection(hunks, first);
    const [head, tail] = [hunkAt(hunks, first), hunkAt(hunks, last)];
    const before = Math.min(CONTEXT_LINES, head.aStart);
    const after = Math.min(CONTEXT_LINES, a.lineCount - tail.aEnd);
    const [aStart, aEnd, bStart] = [head.aStart - before, tail.aEnd + after, Math.max(0, head.bStart - before)];
    // Context comes from A, and B may have more or fewer ignored lines there. The header counts what is written.
    yield `@@ -${range(aStart, aEnd)} +${range(bStart, bStart + aEnd - aStart + growth(hunks, first, last))} @@\n`;

    let contextStart = aStart;
    for (; first <= last; first++) {
      const hunk = hunkAt(hunks, first);
      yield { mark: ' ', file: a, start: contextStart, endExclusive: hunk.aStart };
      yield { mark: '-', file: a, start: hunk.aStart, endExclusive: hunk.aEnd };
      yield { mark: '+', file: b, start: hunk.bStart, endExclusive: hunk.bEnd };
      contextStart = hunk.aEnd;
    }
    yield { mark: ' ', file: a, start: contextStart, endExclusive: contextStart + after };
  }
}

/** Lines added less lines removed. */
function growth(hunks: Hunks, first: number, last: number): number {
  let lines = 0;
  for (let index = first; index <= last; index++) {
    const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, index);
    lines += bEnd - bStart - (aEnd - aStart);
  }
  return lines;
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

function* writeLines({ mark, file, start, endExclusive }: MarkedLines, buffer: ChunkBuffer): Generator<Uint8Array> {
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
