import { countWhile } from '../../support/binarySearch';
import { sharedCopy, sharedInt32Array } from '../../support/threads/sharedCopy';
import { AlignmentBuilder, alignmentOf, forEachRange, RANGE_SIZE, type Alignment } from '../../lcs/alignment';
import type { CountedLines } from '../../text/lines/countedLines';
import type { LineRange, SideName } from '../../text/sides';

/** Lines of A that are replaced by lines of B. Zero-based, with exclusive ends; one side may be empty. */
export interface Hunk {
  readonly aStart: number;
  readonly aEnd: number;
  readonly bStart: number;
  readonly bEnd: number;
}

/** Hunks in order, packed because there can be millions: aStart, aEnd, bStart, bEnd, aStart, … */
export type Hunks = Int32Array;

/** Numbers per hunk in `Hunks`. */
export const HUNK_SIZE = 4;

/** The offsets of a hunk's numbers. Passes over all hunks read them in place, as an object for each would be slow. */
export const A_START = 0;
export const A_END = 1;
export const B_START = 2;
export const B_END = 3;

/** All that an alignment leaves unmatched. In shared memory, as hunks are made in one thread and shown from another. */
export function hunksOf({ ranges }: Alignment, linesA: number, linesB: number): Hunks {
  const hunks = sharedInt32Array((ranges.length / RANGE_SIZE + 1) * HUNK_SIZE);
  let size = 0;
  for (let at = 0, aStart = 0, bStart = 0; at <= ranges.length; at += RANGE_SIZE) {
    const isLast = at === ranges.length;
    const aEnd = isLast ? linesA : ranges[at];
    const bEnd = isLast ? linesB : ranges[at + 1];
    if (aEnd > aStart || bEnd > bStart) {
      setHunk(hunks, size, aStart, aEnd, bStart, bEnd);
      size += HUNK_SIZE;
    }
    const matched = isLast ? 0 : ranges[at + 2];
    aStart = aEnd + matched;
    bStart = bEnd + matched;
  }
  return hunks.subarray(0, size);
}

/** The pairs that hunks leave matched. */
export function matchesBetween(hunks: Hunks, linesA: number): Alignment {
  const ranges = new Int32Array((hunkCount(hunks) + 1) * RANGE_SIZE);
  let size = 0;
  for (let at = 0; at <= hunks.length; at += HUNK_SIZE) {
    const aStart = at > 0 ? hunks[at - HUNK_SIZE + A_END] : 0;
    const length = (at < hunks.length ? hunks[at + A_START] : linesA) - aStart;
    if (length === 0) continue;
    ranges[size++] = aStart;
    ranges[size++] = at > 0 ? hunks[at - HUNK_SIZE + B_END] : 0;
    ranges[size++] = length;
  }
  return alignmentOf(ranges.subarray(0, size));
}

/** `at` is the offset of the hunk's first number. */
export function setHunk(hunks: Hunks, at: number, aStart: number, aEnd: number, bStart: number, bEnd: number): void {
  hunks[at + A_START] = aStart;
  hunks[at + A_END] = aEnd;
  hunks[at + B_START] = bStart;
  hunks[at + B_END] = bEnd;
}

/** An alignment in the files' own line numbers. With no ignored line, both are the same array. */
export interface Changes {
  /** The changes. On each side a hunk starts and ends with a counted line, and may have ignored ones between. */
  readonly hunks: Hunks;
  /** All that is unmatched, to lay out rows from: each of `hunks`, and stretches of ignored lines alone. */
  readonly gaps: Hunks;
}

/** Converts hunks from indexes of counted lines to line numbers. */
export function changesOf(counted: Hunks, a: CountedLines, b: CountedLines): Changes {
  if (a.ignoredCount + b.ignoredCount === 0) return { hunks: counted, gaps: counted };
  const hunks = sharedCopy(counted);
  for (let at = 0; at < hunks.length; at += HUNK_SIZE) {
    renumber(hunks, at + A_START, a);
    renumber(hunks, at + B_START, b);
  }
  const unmatched = hunksOf(matchedLines(counted, a, b), a.lineCount, b.lineCount);
  return { hunks, gaps: splitAround(unmatched, hunks) };
}

/** Turns one side of a hunk from indexes into lines. */
function renumber(hunks: Hunks, at: number, side: CountedLines): void {
  const [start, end] = [hunks[at], hunks[at + 1]];
  const lineAfter = end === 0 ? 0 : side.lineOf(end - 1) + 1;
  // Lines that the other side adds at its end go above this side's trailing ignored lines, which may be most of it.
  hunks[at] = start === side.count ? lineAfter : side.lineOf(start);
  hunks[at + 1] = start === end ? hunks[at] : lineAfter;
}

/** The pairs between hunks of counted lines, in line numbers. */
function matchedLines(counted: Hunks, a: CountedLines, b: CountedLines): Alignment {
  const builder = new AlignmentBuilder(hunkCount(counted) + 1);
  forEachRange(matchesBetween(counted, a.count), (inA, inB, length) => {
    for (let at = 0; at < length; at++) builder.add(a.lineOf(inA + at), b.lineOf(inB + at));
  });
  return builder.finish();
}

/** Cuts each of `outer` into the one of `inner` that it holds, if any, and what lies before and after that. */
function splitAround(outer: Hunks, inner: Hunks): Hunks {
  const parts = sharedInt32Array(outer.length + 2 * inner.length);
  let [size, aStart, bStart] = [0, 0, 0];
  const cutAt = (aEnd: number, bEnd: number): void => {
    if (aEnd === aStart && bEnd === bStart) return;
    setHunk(parts, size, aStart, aEnd, bStart, bEnd);
    size += HUNK_SIZE;
    aStart = aEnd;
    bStart = bEnd;
  };
  for (let at = 0, next = 0; at < outer.length; at += HUNK_SIZE) {
    aStart = outer[at + A_START];
    bStart = outer[at + B_START];
    if (next < inner.length && inner[next + A_END] <= outer[at + A_END]) {
      cutAt(inner[next + A_START], inner[next + B_START]);
      cutAt(inner[next + A_END], inner[next + B_END]);
      next += HUNK_SIZE;
    }
    cutAt(outer[at + A_END], outer[at + B_END]);
  }
  return parts.subarray(0, size);
}

export function hunkCount(hunks: Hunks): number {
  return hunks.length / HUNK_SIZE;
}

export function hunkAt(hunks: Hunks, index: number): Hunk {
  const at = index * HUNK_SIZE;
  return { aStart: hunks[at], aEnd: hunks[at + 1], bStart: hunks[at + 2], bEnd: hunks[at + 3] };
}

export function listHunks(hunks: Hunks): Hunk[] {
  return Array.from({ length: hunkCount(hunks) }, (_, index) => hunkAt(hunks, index));
}

export function linesOf({ aStart, aEnd, bStart, bEnd }: Hunk, side: SideName): LineRange {
  return side === 'a' ? { start: aStart, endExclusive: aEnd } : { start: bStart, endExclusive: bEnd };
}

/** The hunks that overlap or border on a range of one side's lines. */
export function hunksTouching(hunks: Hunks, side: SideName, { start, endExclusive }: LineRange): Hunk[] {
  const lines = (index: number): LineRange => linesOf(hunkAt(hunks, index), side);
  const first = countWhile(hunkCount(hunks), (index) => lines(index).endExclusive < start);
  const end = countWhile(hunkCount(hunks), (index) => lines(index).start <= endExclusive);
  return Array.from({ length: end - first }, (_, offset) => hunkAt(hunks, first + offset));
}
