import { countWhile } from '../../support/binarySearch';
import { hunkAt, hunkCount, linesOf, type Hunks } from '../changes/hunks';
import { SIDE_NAMES, type LineRef } from '../../text/sides';

/** Negative when the first line is read before the second. */
export type LineOrder = (one: LineRef, other: LineRef) => number;

/**
 * Orders lines by row, and A before B. `rowOfLine` is called only within a gap, since folded lines all share one row.
 */
export function readingOrder(gaps: Hunks, rowOfLine: (line: LineRef) => number): LineOrder {
  /** The last gap that starts at or above a line, and how far below that gap it is, or -1 inside. */
  function placeOf({ side, line }: LineRef): { gap: number; below: number } {
    const gap = countWhile(hunkCount(gaps), (at) => linesOf(hunkAt(gaps, at), side).start <= line) - 1;
    return { gap, below: gap < 0 ? line : Math.max(-1, line - linesOf(hunkAt(gaps, gap), side).endExclusive) };
  }

  return (one, other) => {
    if (one.side === other.side) return one.line - other.line;
    const [first, second] = [placeOf(one), placeOf(other)];
    return (
      first.gap - second.gap ||
      first.below - second.below ||
      (first.below < 0 ? rowOfLine(one) - rowOfLine(other) : 0) ||
      SIDE_NAMES.indexOf(one.side) - SIDE_NAMES.indexOf(other.side)
    );
  };
}
