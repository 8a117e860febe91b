import { countWhile } from '../../support/binarySearch';
import { AlignmentBuilder, forEachRun, RUN_SIZE, type Alignment } from '../../lcs/alignment';
import type { CountedLines } from '../../text/lines/countedLines';
import type { LineRange, SideName } from '../../text/sides';

/** Lines of A that give way to lines of B. Zero-based, with exclusive ends; one side may be empty. */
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

/** All that an alignment leaves unmatched. */
export function hunksOf(alignment: Alignment, linesA: number, linesB: number): Hunks {
  const hunks = new Int32Array((alignment.runs.length / RUN_SIZE + 1) * HUNK_SIZE);
  let [size, aStart, bStart] = [0, 0, 0];
  const addGapBefore = (aEnd: number, bEnd: number, matched: number): void => {
    if (aEnd > aStart || bEnd > bStart) {
      hunks[size++] = aStart;
      hunks[size++] = aEnd;
      hunks[size++] = bStart;
      hunks[size++] = bEnd;
    }
    aStart = aEnd + matched;
    bStart = bEnd + matched;
  };
  forEachRun(alignment, addGapBefore);
  addGapBefore(linesA, linesB, 0);
  return hunks.subarray(0, size);
}

/** An alignment in the files' own line numbers. With no ignored line, both are the same array. */
export interface Changes {
  /** The changes. On each side a hunk starts and ends with a counted line, and may have ignored ones between. */
  readonly hunks: Hunks;
  /** All that is unmatched, to lay out rows from: each of `hunks`, and stretches of ignored lines alone. */
  readonly gaps: Hunks;
}

export function changesOf(alignment: Alignment, a: CountedLines, b: CountedLines): Changes {
  const hunks = hunksOf(alignment, a.count, b.count);
  if (a.ignoredCount + b.ignoredCount === 0) return { hunks, gaps: hunks };
  for (let at = 0; at < hunks.length; at += HUNK_SIZE) {
    renumber(hunks, at, a);
    renumber(hunks, at + 2, b);
  }
  const unmatched = hunksOf(inLineNumbers(alignment, a, b), a.lineOf(a.count), b.lineOf(b.count));
  return { hunks, gaps: splitAround(unmatched, hunks) };
}

/** Turns one side of a hunk from indexes into lines. */
function renumber(hunks: Hunks, at: number, side: CountedLines): void {
  const length = hunks[at + 1] - hunks[at];
  hunks[at + 1] = length === 0 ? side.lineOf(hunks[at]) : side.lineOf(hunks[at + 1] - 1) + 1;
  hunks[at] = side.lineOf(hunks[at]);
}

function inLineNumbers(alignment: Alignment, a: CountedLines, b: CountedLines): Alignment {
  const builder = new AlignmentBuilder();
  forEachRun(alignment, (aStart, bStart, length) => {
    for (let step = 0; step < length; step++) builder.add(a.lineOf(aStart + step), b.lineOf(bStart + step));
  });
  return builder.finish();
}

/** Cuts each of `outer` into the one of `inner` that it holds, if any, and what lies before and after that. */
function splitAround(outer: Hunks, inner: Hunks): Hunks {
  const parts = new Int32Array(outer.length + 2 * inner.length);
  let [size, next] = [0, 0];
  for (let index = 0; index < hunkCount(outer); index++) {
    const gap = hunkAt(outer, index);
    let { aStart, bStart } = gap;
    const cutAt = (aEnd: number, bEnd: number): void => {
      if (aEnd === aStart && bEnd === bStart) return;
      parts.set([aStart, aEnd, bStart, bEnd], size);
      size += HUNK_SIZE;
      [aStart, bStart] = [aEnd, bEnd];
    };
    const hunk = next < hunkCount(inner) ? hunkAt(inner, next) : undefined;
    if (hunk && hunk.aEnd <= gap.aEnd) {
      cutAt(hunk.aStart, hunk.bStart);
      cutAt(hunk.aEnd, hunk.bEnd);
      next++;
    }
    cutAt(gap.aEnd, gap.bEnd);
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
