import { SIDE_NAMES, type LineRange, type LineRef, type SideName } from '../../text/sides';
import { ChunkBuffer } from './chunkBuffer';
import type { Report } from './report';
import { hunkAt, hunkCount, linesOf, type Hunk, type Hunks } from '../changes/hunks';
import { quoteForPatch } from '../../support/quoting';

export const CONTEXT_LINES = 3;

export const MARKS = { a: '-', b: '+' };

const LF = 10;

/** A longer line is not held in memory whole, and so gets no colour. */
const MAX_PAINTED_BYTES = 32 * 1024;

export interface DiffStyle {
  readonly context?: number;
  /** They head the diff as they are, in place of the quoted names. */
  readonly labels?: readonly string[];
  /** A line to stand above the heading. */
  readonly command?: string;
  /** A hunk for which this holds is written only where it lies among others. */
  readonly isMinor?: (hunk: Hunk) => boolean;
  readonly painter?: Painter;
}

/** Colours the lines of a diff, which come without their line ends. */
export interface Painter {
  heading(text: string): string;
  range(text: string): string;
  changedLine(hunk: number, line: LineRef, text: string): string;
}

/** Lines of one file that are written with the same mark. */
interface MarkedLines extends LineRange {
  readonly side: SideName;
  /** Missing for context. */
  readonly hunk?: number;
}

/** A unified diff of the lines' own bytes, with context from A. Empty if nothing differs. */
export function* writeUnified(report: Report): Generator<string | Uint8Array> {
  const { a, b, style: { labels = [], command, painter } = {} } = report;
  const buffer = new ChunkBuffer();
  let isFirst = true;
  for (const part of partsOf(report)) {
    if (isFirst) {
      const names = [a, b].map(({ name }, side) => labels[side] ?? quoteForPatch(name));
      yield [...(command ? [command] : []), `--- ${names[0]}`, `+++ ${names[1]}`]
        .map((text) => `${painter?.heading(text) ?? text}\n`)
        .join('');
      isFirst = false;
    }
    if (typeof part === 'string') buffer.addAscii(`${painter?.range(part) ?? part}\n`);
    else yield* writeLines(part, report, buffer);
  }
  if (!isFirst) yield buffer.take();
}

/** Each section's header and then its lines. A section is a row of hunks whose contexts touch. */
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

/** An empty range is named by the line before it. */
function range(start: number, endExclusive: number): string {
  const length = endExclusive - start;
  return length === 1 ? `${start + 1}` : `${length === 0 ? start : start + 1},${length}`;
}

function* writeLines(lines: MarkedLines, report: Report, buffer: ChunkBuffer): Generator<string | Uint8Array> {
  const { side, hunk, start, endExclusive } = lines;
  const [file, painter] = [report[side], report.style?.painter];
  for (let line = start, offset = file.offsetOf(start); line < endExclusive; line++) {
    const lineEnd = file.offsetOf(line + 1);
    const isEnded = file.bytesAt(lineEnd - 1, lineEnd)[0] === LF;
    if (painter && hunk !== undefined && lineEnd - offset <= MAX_PAINTED_BYTES) {
      if (buffer.isFull) yield buffer.take();
      const text = file.readText(line, line + 1).replace(/\n$/, '');
      buffer.addBytes(Buffer.from(painter.changedLine(hunk, { side, line }, text) + (isEnded ? '\n' : '')));
      offset = lineEnd;
    } else {
      buffer.addAscii(hunk === undefined ? ' ' : MARKS[side]);
    }
    while (offset < lineEnd) {
      if (buffer.isFull) yield buffer.take();
      const bytes = file.bytesAt(offset, lineEnd);
      buffer.addBytes(bytes);
      offset += bytes.length;
    }
    // Outside strict mode a missing final newline is no difference, and such a line need not be the last one shown.
    if (!isEnded) buffer.addAscii(file.strict ? '\n\\ No newline at end of file\n' : '\n');
  }
}
