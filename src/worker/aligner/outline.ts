import { findingsOf, withoutRuns, type Findings } from '../../comparison/findings';
import { rowStartsOf, sideBySideHeight, type RowStarts } from '../../comparison/rows/rows';
import type { BoundedAlignment } from '../../lcs/alignment';
import type { LogPair } from '../../logs/logPair';

/**
 * All of a result that takes a pass over the alignment. It is made in the aligner's thread and lies in shared memory,
 * so the thread that answers requests takes it up at no cost.
 */
export interface Outline extends Findings {
  /** Side by side. */
  readonly rowStarts: RowStarts;
}

/** An alignment that is no longer than the last one only tightens the bound, unless it can now tell a divergence. */
export function nextOutline(previous: Outline | undefined, pair: LogPair, found: BoundedAlignment): Outline {
  if (previous?.alignment.matched === found.matched && previous.alignment.isCutShort === found.isCutShort)
    return { ...previous, alignment: withoutRuns(found) };

  const findings = findingsOf(pair, found);
  return { ...findings, rowStarts: rowStartsOf(findings, pair.a.counted.lineCount, sideBySideHeight) };
}
