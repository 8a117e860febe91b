import { findingsOf, withoutRuns, type Findings } from '../../comparison/findings';
import { rowStartsOf, sideBySideHeight, type RowStarts } from '../../comparison/rows/rows';
import type { BoundedAlignment } from '../../lcs/alignment';
import type { LogPair } from '../../logs/logPair';
import { kindsOf, newsOf, type LogNews } from '../../comparison/kinds/explain';
import { countKinds, type KindCounts, type LineKinds } from '../../comparison/kinds/lineKinds';
import { unlessUnreadable } from '../../support/inputError';

/**
 * All of a result that takes a pass over the alignment. It is made in the aligner's thread and lies in shared memory,
 * so the thread that answers requests takes it up at no cost.
 */
export interface Outline extends Findings {
  /** Side by side. */
  readonly rowStarts: RowStarts;
  /** Missing while the result is cut short, as lines that are unmatched only for now would pass for new. */
  readonly explanation?: Explanation;
}

export interface Explanation extends Omit<LogNews, 'lags'> {
  readonly lags: ReturnType<LogNews['lags']>;
  readonly kinds: LineKinds;
  readonly counts: KindCounts;
}

/** An alignment that is no longer than the last one only tightens the bound, unless it can now tell a divergence. */
export function nextOutline(previous: Outline | undefined, pair: LogPair, found: BoundedAlignment): Outline {
  if (previous?.alignment.matched === found.matched && previous.alignment.isCutShort === found.isCutShort)
    return { ...previous, alignment: withoutRuns(found) };

  const findings = findingsOf(pair, found);
  const rowStarts = rowStartsOf(findings, pair.a.counted.lineCount, sideBySideHeight);
  const explanation = found.isCutShort ? undefined : unlessUnreadable(() => explain(pair, findings));
  return { ...findings, rowStarts, explanation };
}

function explain(pair: LogPair, { countedHunks }: Findings): Explanation {
  const kinds = kindsOf(pair, countedHunks);
  const news = newsOf(pair, countedHunks, kinds);
  return { kinds, counts: countKinds(kinds), ...news, lags: news.lags() };
}
