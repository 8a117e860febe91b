import { findingsOf, type Findings, type ReadablePair } from '../../comparison/findings';
import { rowStartsOf, sideBySideHeight, type RowStarts } from '../../comparison/rows/rows';
import type { BoundedAlignment } from '../../lcs/alignment';
import { sharedCopy } from '../../support/sharedCopy';

/**
 * All of a result that takes a pass over the alignment. It is made in the aligner's thread and lies in shared memory,
 * so the thread that answers requests takes it up at no cost.
 */
export interface Outline extends Findings {
  /** Side by side. */
  readonly rowStarts: RowStarts;
}

/** An alignment that is no longer than the last one only tightens the bound, unless it can now tell a divergence. */
export function nextOutline(previous: Outline | undefined, pair: ReadablePair, found: BoundedAlignment): Outline {
  if (previous?.alignment.matched === found.matched && previous.alignment.isCutShort === found.isCutShort)
    return { ...previous, alignment: { ...found, runs: previous.alignment.runs } };

  const findings = findingsOf(pair, found);
  const { gapRows, hunkRows, rowCount } = rowStartsOf(findings, pair.a.counted.lineCount, sideBySideHeight);
  const hunks = sharedCopy(findings.hunks);
  const share = (others: Int32Array): Int32Array => (others === findings.hunks ? hunks : sharedCopy(others));
  return {
    ...findings,
    alignment: { ...findings.alignment, runs: sharedCopy(findings.alignment.runs) },
    hunks,
    gaps: share(findings.gaps),
    countedHunks: share(findings.countedHunks),
    rowStarts: { gapRows: sharedCopy(gapRows), hunkRows: sharedCopy(hunkRows), rowCount },
  };
}
