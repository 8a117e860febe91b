// The one way from an alignment to what a reader sees. The command line, the view and the gutter all come through here.
import type { BoundedAlignment, Problem } from '../lcs/alignment';
import { Budget } from '../lcs/budget';
import type { SideName } from '../text/sides';
import { firstDivergence } from './changes/divergence';
import { edgeCostsIn, type ReadableSide } from './changes/edgeCost';
import { changesOf, hunksOf, type Changes, type Hunks } from './changes/hunks';
import { findMoves, type Move } from './changes/moves';
import { slideHunks } from './changes/sliding';

export interface Findings extends Changes {
  /** As long as the one that was found, with its hunks slid to where they read best. */
  readonly alignment: BoundedAlignment;
  /** `hunks`, in indexes of counted lines. */
  readonly countedHunks: Hunks;
  /** In indexes of counted lines, and in the order of A. */
  readonly moves: readonly Move[];
  /** The hunk at which the runs part for good, if they do. A search that was cut short cannot tell. */
  readonly divergence?: number;
}

export interface ReadablePair extends Record<SideName, ReadableSide> {
  readonly problem: Problem;
}

/** The search for moves is limited by work and not by time, so that it finds the same ones everywhere. */
const MOVES_WORK_PER_LINE = 8;
const MIN_MOVES_WORK = 25_000_000;

/** `found` aligns `pair.problem`. Cancelling cuts the search for moves short. */
export function findingsOf(pair: ReadablePair, found: BoundedAlignment, isCancelled?: () => boolean): Findings {
  const { a, b, problem } = pair;
  const alignment = { ...found, ...slideHunks(problem, found, edgeCostsIn(pair)) };
  const changes = changesOf(alignment, a.counted, b.counted);
  const ignoresLines = changes.gaps !== changes.hunks;
  const countedHunks = ignoresLines ? hunksOf(alignment, a.counted.count, b.counted.count) : changes.hunks;
  const work = Math.max(MIN_MOVES_WORK, (a.counted.count + b.counted.count) * MOVES_WORK_PER_LINE);
  return {
    ...changes,
    alignment,
    countedHunks,
    moves: findMoves(problem, countedHunks, new Budget({ work, isCancelled })),
    divergence: found.isCutShort ? undefined : firstDivergence(countedHunks, a.counted.count)?.hunk,
  };
}
