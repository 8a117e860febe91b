import { forEachRun, RUN_SIZE, type Alignment } from '../lcs/alignment';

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

export function hunkCount(hunks: Hunks): number {
  return hunks.length / HUNK_SIZE;
}

export function hunkAt(hunks: Hunks, index: number): Hunk {
  const at = index * HUNK_SIZE;
  return { aStart: hunks[at], aEnd: hunks[at + 1], bStart: hunks[at + 2], bEnd: hunks[at + 3] };
}
