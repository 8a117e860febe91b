import { diffOf, withoutRanges, type Diff } from '../../comparison/diff';
import { rowStartsOf, sideBySideHeight, type RowStarts } from '../../comparison/rows/rows';
import type { BoundedAlignment } from '../../lcs/alignment';
import { isReadAsLog, type LogPair } from '../../logs/logPair';
import { explain, type Explanation } from '../../comparison/findings/explanation';
import { rankedMessagesIfLog, needsIndex } from '../../comparison/findings/findings';
import { compareMessages } from '../../logs/messages/compareMessages';
import type { MessageReport } from '../../logs/messages/message';
import { unlessUnreadable } from '../../support/inputError';
import { headlineOf, type Headline } from './headline';

/**
 * The parts of a result that need a pass over the alignment. They are computed in the aligner's thread and kept in
 * shared memory, so the thread that answers requests gets them at no cost.
 */
export interface Analysis extends Diff {
  /** For the side-by-side layout. */
  readonly rowStarts: RowStarts;
  /** Missing while the result is cut short, as lines that are unmatched only for now would pass for new. */
  readonly explanation?: Explanation;
  /** Present if the explanation has already indexed the messages, which saves indexing them again. */
  readonly messages?: MessageReport;
  /** Present with the explanation of two logs. */
  readonly headline?: Headline;
  /** Lines that only B has and that announce its failure, such as a final "BUILD FAILED". */
  readonly closingLines?: readonly number[];
}

/** The line count, of both sides together, from which explaining may take seconds. */
const SLOW_EXPLANATION_LINES = 1_000_000;

/**
 * Reuses `previous`, with the new bound, if the alignment has not grown and `isCutShort` is unchanged. For a large
 * pair, `onUnexplained` gets the rows early, before the slow first explanation.
 */
export function nextAnalysis(
  previous: Analysis | undefined,
  pair: LogPair,
  found: BoundedAlignment,
  onUnexplained?: (analysis: Analysis) => void,
): Analysis {
  if (previous?.alignment.matched === found.matched && previous.alignment.isCutShort === found.isCutShort)
    return { ...previous, alignment: withoutRanges(found) };

  const diff = diffOf(pair, found);
  const rowStarts = rowStartsOf(diff, pair.a.counted.lineCount, sideBySideHeight);
  const isSlow = pair.a.lineCount + pair.b.lineCount >= SLOW_EXPLANATION_LINES;
  if (isSlow && !found.isCutShort && !previous?.explanation) onUnexplained?.({ ...diff, rowStarts });
  const explanation = found.isCutShort ? undefined : unlessUnreadable(() => explain(pair, diff));
  const messages =
    previous?.messages ??
    (explanation && needsIndex(pair, diff) ? unlessUnreadable(() => compareMessages(pair)) : undefined);
  const analysis = { ...diff, rowStarts, explanation, messages };
  if (!explanation || !isReadAsLog(pair)) return analysis;
  const ranked = rankedMessagesIfLog(pair, diff);
  const closings = ranked.filter(({ role, change }) => role === 'closing' && change === 'onlyB');
  const headline = unlessUnreadable(() => headlineOf(pair, explanation, ranked));
  return { ...analysis, headline, closingLines: closings.map(({ trace }) => trace.head) };
}
