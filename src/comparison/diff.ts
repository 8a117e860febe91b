// The way from an alignment to what a reader sees. The command line, the view and the gutter all come through here.
import type { BoundedAlignment, Problem } from '../lcs/alignment';
import { Budget } from '../lcs/budget';
import type { SideName } from '../text/sides';
import { edgeCostsIn, type ReadableSide } from './changes/edgeCost';
import { changesOf, hunksOf, type Changes, type Hunks } from './changes/hunks';
import { slideHunks } from './changes/sliding';
import { findMoves } from './moves/findMoves';
import type { Moves } from './moves/moves';

/** Plain data in shared memory, so that it crosses threads for free. The hunks are slid to where they read best. */
export interface Diff extends Changes {
  /** The alignment's figures. Its match ranges are left out, since the hunks imply them. */
  readonly alignment: Omit<BoundedAlignment, 'ranges'>;
  /** `hunks`, in indexes of counted lines. */
  readonly countedHunks: Hunks;
  /** The moves, in indexes of counted lines. */
  readonly moves: Moves;
  /** The lines were compared as multisets, so those between the hunks are not equal in pairs. */
  readonly ignoresOrder?: boolean;
}

export interface ReadablePair extends Record<SideName, ReadableSide> {
  readonly problem: Problem;
}

/** The search for moves is limited by work and not by time, so that it finds the same ones everywhere. */
const MOVES_WORK_PER_LINE = 3;
const MIN_MOVES_WORK = 25_000_000;
/** If aligning was cut short, a pair with more lines than this is not searched for moves. */
const MAX_LINES_IF_CUT_SHORT = 1_000_000;

/** `found` aligns `pair.problem`. Cancelling cuts the search for moves short. */
export function diffOf(pair: ReadablePair, found: BoundedAlignment, isCancelled?: () => boolean): Diff {
  const { a, b, problem } = pair;
  const countedHunks = slideHunks(problem, hunksOf(found, a.counted.count, b.counted.count), edgeCostsIn(pair));
  const lines = a.counted.count + b.counted.count;
  const work =
    found.isCutShort && lines > MAX_LINES_IF_CUT_SHORT ? 0 : Math.max(MIN_MOVES_WORK, lines * MOVES_WORK_PER_LINE);
  return {
    ...changesOf(countedHunks, a.counted, b.counted),
    alignment: withoutRanges(found),
    countedHunks,
    moves: findMoves(problem, countedHunks, new Budget({ work, isCancelled })),
  };
}

export function withoutRanges(found: BoundedAlignment): Diff['alignment'] {
  const { matched, upperBound, isCutShort, lacksGuarantee } = found;
  return { matched, upperBound, isCutShort, lacksGuarantee };
}
