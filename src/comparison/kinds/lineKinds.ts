import type { CountedLines } from '../../text/lines/countedLines';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { A_START, B_START, HUNK_SIZE, type Hunks } from '../changes/hunks';

export const LineKind = {
  matched: 0,
  /** Part of a block that moved, or a line that each side has once. */
  moved: 1,
  /** In a log, the other run has the wording with another value. In other files, the hunk has a similar line. */
  updated: 2,
  /** It has no counterpart: new in B, or gone from A. */
  lone: 3,
  /** A good run has this line, but not here or not as often. */
  repeated: 4,
} as const;

/** A `LineKind` for each counted line. */
export type LineKinds = Record<SideName, Uint8Array>;

/** Visits the index of each changed line of one side, in order. */
export function forEachChanged(hunks: Hunks, side: SideName, visit: (index: number) => void): void {
  for (let at = side === 'a' ? A_START : B_START; at < hunks.length; at += HUNK_SIZE)
    for (let index = hunks[at]; index < hunks[at + 1]; index++) visit(index);
}

/** The ranges of new or gone lines, in the file's own line numbers. */
export function* loneRanges(
  kinds: Uint8Array,
  counted: CountedLines,
): Generator<[start: number, endExclusive: number]> {
  for (let index = kinds.indexOf(LineKind.lone); index >= 0; index = kinds.indexOf(LineKind.lone, index)) {
    const start = counted.lineOf(index);
    let end = start;
    for (; kinds[index] === LineKind.lone && counted.lineOf(index) === end; index++) end++;
    yield [start, end];
  }
}

/** Changed lines by kind. All but `gone` are counted in B, so they add up to the lines that B added. */
export type KindCounts = Readonly<Record<'new' | 'gone' | 'updated' | 'moved' | 'repeated', number>>;

export function countKinds(kinds: LineKinds, hunks: Hunks): KindCounts {
  const [a, b] = SIDE_NAMES.map((side) => {
    const ofSide = kinds[side];
    const counts = new Int32Array(Object.keys(LineKind).length);
    forEachChanged(hunks, side, (index) => counts[ofSide[index]]++);
    return counts;
  });
  return {
    new: b[LineKind.lone],
    gone: a[LineKind.lone],
    updated: b[LineKind.updated],
    moved: b[LineKind.moved],
    repeated: b[LineKind.repeated],
  };
}
