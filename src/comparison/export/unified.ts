import { StringDecoder } from 'node:string_decoder';
import type { TextFile } from '../../text/lines/textFile';
import { SIDE_NAMES, type LineRange, type SideName } from '../../text/sides';
import { ChunkBuffer } from './chunkBuffer';
import type { Report } from './report';
import { hunkAt, hunkCount, linesOf, type Hunks } from '../changes/hunks';
import { printableLine, quoteForPatch } from '../../support/quoting';

export const CONTEXT_LINES = 3;

export const MARKS = { a: '-', b: '+' };

const LF = 10;
const CR = 13;

/** A longer line is not held in memory whole, and so gets no colour. */
const MAX_PAINTED_BYTES = 32 * 1024;

/** Lines of one file that are written with the same mark. */
interface MarkedLines extends LineRange {
  readonly side: SideName;
  /** The hunk's index. Missing for context lines. */
  readonly hunk?: number;
}

/** A unified diff of the lines' own bytes, with context from A. Empty if nothing differs. */
export function* writeUnified(report: Report): Generator<string | Uint8Array> {
  const { a, b, style: { labels = [], command, painter, showsControls } = {} } = report;
  const buffer = new ChunkBuffer();
  let isFirst = true;
  for (const part of partsOf(report)) {
    if (isFirst) {
      const names = [a, b].map(({ name }, side) => labels[side] ?? quoteForPatch(name));
      yield [...(command ? [command] : []), `--- ${names[0]}`, `+++ ${names[1]}`]
        .map((text) => (showsControls ? printableLine(text) : text))
        .map((text) => `${painter?.heading(text) ?? text}\n`)
        .join('');
      isFirst = false;
    }
    if (typeof part === 'string') buffer.addAscii(`${painter?.range(part) ?? part}\n`);
    else yield* writeLines(part, report, buffer);
  }
  if (!isFirst) yield buffer.take();
}

/** Each section's `@@` header and then its lines. A section is a series of hunks whose contexts touch. */
function* partsOf({ a, hunks, ignoresOrder, style = {} }: Report): Generator<string | MarkedLines> {
  const context = ignoresOrder ? 0 : (style.context ?? CONTEXT_LINES);
  const isMinor = (index: number): boolean => style.isMinor?.(hunkAt(hunks, index)) ?? false;
  // As in GNU diff, a minor hunk joins a section only where it starts within the context.
  const joinsLast = (index: number): boolean =>
    hunkAt(hunks, index).aStart - hunkAt(hunks, index - 1).aEnd < (isMinor(index) ? context : 2 * context + 1);

  for (let first = 0, last = 0; first < hunkCount(hunks); first = ++last) {
    let isWorthWriting = !isMinor(first);
    for (; last + 1 < hunkCount(hunks) && joinsLast(last + 1); last++) isWorthWriting ||= !isMinor(last + 1);
    if (!isWorthWriting) continue;

    const [head, tail] = [hunkAt(hunks, first), hunkAt(hunks, last)];
    const before = Math.min(context, head.aStart);
    const after = Math.min(context, a.lineCount - tail.aEnd);
    const [aStart, aEnd, bStart] = [head.aStart - before, tail.aEnd + after, Math.max(0, head.bStart - before)];
    // Context comes from A, and B may have more or fewer ignored lines there. The header counts what is written.
    yield `@@ -${range(aStart, aEnd)} +${range(bStart, bStart + aEnd - aStart + growth(hunks, first, last))} @@`;

    let contextStart = aStart;
    for (let index = first; index <= last; index++) {
      const hunk = hunkAt(hunks, index);
      yield { side: 'a', start: contextStart, endExclusive: hunk.aStart };
      for (const side of SIDE_NAMES) yield { side, hunk: index, ...linesOf(hunk, side) };
      contextStart = hunk.aEnd;
    }
    yield { side: 'a', start: contextStart, endExclusive: contextStart + after };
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

/** A range in a `@@` header. An empty one is given by the number of the line before it. */
function range(start: number, endExclusive: number): string {
  const length = endExclusive - start;
  return length === 1 ? `${start + 1}` : `${length === 0 ? start : start + 1},${length}`;
}

function* writeLines(lines: MarkedLines, report: Report, buffer: ChunkBuffer): Generator<string | Uint8Array> {
  const { side, hunk, start, endExclusive } = lines;
  const [file, { painter, showsControls } = {}] = [report[side], report.style];
  for (let line = start, offset = file.offsetOf(start); line < endExclusive; line++) {
    const lineEnd = file.offsetOf(line + 1);
    const isEnded = byteAt(file, lineEnd - 1) === LF;
    // In a strict comparison, a changed line's carriage return may be the change itself, so it is shown.
    const textEnd = showsControls ? endOfText(file, offset, lineEnd, file.strict && hunk !== undefined) : lineEnd;
    if (painter && hunk !== undefined && lineEnd - offset <= MAX_PAINTED_BYTES) {
      const text = [...textsOf(file, offset, textEnd)].join('');
      yield* buffer.addText(painter.changedLine(hunk, { side, line }, text));
    } else {
      buffer.addAscii(hunk === undefined ? ' ' : MARKS[side]);
      if (showsControls) for (const text of textsOf(file, offset, textEnd)) yield* buffer.addText(printableLine(text));
      while (!showsControls && offset < lineEnd) {
        if (buffer.isFull) yield buffer.take();
        const bytes = file.bytesAt(offset, lineEnd);
        buffer.addBytes(bytes);
        offset += bytes.length;
      }
    }
    offset = lineEnd;
    if (showsControls || !isEnded) buffer.addAscii('\n');
    // Outside strict mode a missing final newline is no difference, and such a line need not be the last one shown.
    if (!isEnded && file.strict) buffer.addAscii('\\ No newline at end of file\n');
    if (buffer.isFull) yield buffer.take();
  }
}

function byteAt(file: TextFile, offset: number): number {
  return file.bytesAt(offset, offset + 1)[0];
}

/** The offset at which a line's text ends and its line end begins. */
function endOfText(file: TextFile, start: number, end: number, keepsCr: boolean): number {
  if (byteAt(file, end - 1) === LF) end--;
  return !keepsCr && end > start && byteAt(file, end - 1) === CR ? end - 1 : end;
}

function* textsOf(file: TextFile, start: number, end: number): Generator<string> {
  const decoder = new StringDecoder();
  for (let offset = start; offset < end;) {
    const bytes = file.bytesAt(offset, end);
    offset += bytes.length;
    yield offset < end ? decoder.write(bytes) : decoder.end(bytes);
  }
}
