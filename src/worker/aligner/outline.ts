import { firstDivergence } from '../../comparison/changes/divergence';
import { changesOf, hunksOf, type Changes, type Hunks } from '../../comparison/changes/hunks';
import { rowStartsOf, sideBySideHeight, type RowStarts } from '../../comparison/rows/rows';
import { readable } from '../../comparison/changes/sliding';
import type { BoundedAlignment } from '../../lcs/alignment';
import type { TextPair } from '../../comparison/readPair';
import { sharedCopy } from '../../support/sharedCopy';

/**
 * All of a result that takes a pass over the alignment. It is made in the aligner's thread and lies in shared memory,
 * so the thread that answers requests takes it up at no cost.
 */
export interface Outline extends Changes {
  readonly alignment: BoundedAlignment;
  /** In indexes of counted lines. */
  readonly countedHunks: Hunks;
  /** Side by side. */
  readonly rowStarts: RowStarts;
  /** The hunk at which the runs part for good, if they do. */
  readonly divergence?: number;
}

export type OutlinedPair = Pick<TextPair, 'a' | 'b' | 'problem'>;

/** An alignment that is no longer than the last one only tightens the bound. */
export function nextOutline(previous: Outline | undefined, pair: OutlinedPair, found: BoundedAlignment): Outline {
  if (previous?.alignment.matched === found.matched)
    return { ...previous, alignment: { ...previous.alignment, upperBound: found.upperBound } };

  const { a, b } = pair;
  const alignment = readable(pair, found);
  const changes = changesOf(alignment, a.counted, b.counted);
  const { gapRows, hunkRows, rowCount } = rowStartsOf(changes, a.lineCount, sideBySideHeight);
  const hunks = sharedCopy(changes.hunks);
  // Ignored lines make gaps of their own, and must not count as agreement.
  const ignoresLines = changes.gaps !== changes.hunks;
  const countedHunks = ignoresLines ? sharedCopy(hunksOf(alignment, a.counted.count, b.counted.count)) : hunks;
  return {
    alignment: { ...alignment, runs: sharedCopy(alignment.runs) },
    hunks,
    gaps: ignoresLines ? sharedCopy(changes.gaps) : hunks,
    countedHunks,
    rowStarts: { gapRows: sharedCopy(gapRows), hunkRows: sharedCopy(hunkRows), rowCount },
    divergence: firstDivergence(countedHunks, a.counted.count)?.hunk,
  };
}
