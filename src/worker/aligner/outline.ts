import { diffOf, withoutRanges, type Diff } from '../../comparison/diff';
import { rowStartsOf, sideBySideHeight, type RowStarts } from '../../comparison/rows/rows';
import type { BoundedAlignment } from '../../lcs/alignment';
import { isReadAsLog, type LogPair } from '../../logs/logPair';
import { explain, type Explanation } from '../../comparison/findings/explanation';
import { messagesOf, needsIndex } from '../../comparison/findings/findings';
import { compareMessages } from '../../logs/messages/compareMessages';
import type { MessageReport } from '../../logs/messages/message';
import { unlessUnreadable } from '../../support/inputError';
import { headlineOf, type Headline } from './headline';

/**
 * All of a result that takes a pass over the alignment. It is made in the aligner's thread and lies in shared memory,
 * so the thread that answers requests takes it up at no cost.
 */
export interface Outline extends Diff {
  /** Side by side. */
  readonly rowStarts: RowStarts;
  /** Missing while the result is cut short, as lines that are unmatched only for now would pass for new. */
  readonly explanation?: Explanation;
  /** Given where the explanation has indexed the messages anyway, so that they are not indexed again. */
  readonly messages?: MessageReport;
  /** Given with the explanation of two logs. */
  readonly headline?: Headline;
  /** The lines of B that only it has, and that say that it failed. */
  readonly closingLines?: readonly number[];
}

/** With this many lines in both sides, explaining may take seconds. */
const MIN_SLOWLY_EXPLAINED_LINES = 1_000_000;

/**
 * An alignment that is no longer than the last one only tightens the bound, unless it can now tell a divergence.
 * `onUnexplained` gets the rows of a large pair ahead of its first explanation.
 */
export function nextOutline(
  previous: Outline | undefined,
  pair: LogPair,
  found: BoundedAlignment,
  onUnexplained?: (outline: Outline) => void,
): Outline {
  if (previous?.alignment.matched === found.matched && previous.alignment.isCutShort === found.isCutShort)
    return { ...previous, alignment: withoutRanges(found) };

  const diff = diffOf(pair, found);
  const rowStarts = rowStartsOf(diff, pair.a.counted.lineCount, sideBySideHeight);
  const isSlow = pair.a.lineCount + pair.b.lineCount >= MIN_SLOWLY_EXPLAINED_LINES;
  if (isSlow && !found.isCutShort && !previous?.explanation) onUnexplained?.({ ...diff, rowStarts });
  const explanation = found.isCutShort ? undefined : unlessUnreadable(() => explain(pair, diff));
  const messages =
    previous?.messages ??
    (explanation && needsIndex(pair, diff) ? unlessUnreadable(() => compareMessages(pair)) : undefined);
  const outline = { ...diff, rowStarts, explanation, messages };
  if (!explanation || !isReadAsLog(pair)) return outline;
  const ranked = messagesOf(pair, diff);
  const closings = ranked.filter(({ role, change }) => role === 'closing' && change === 'onlyB');
  const headline = unlessUnreadable(() => headlineOf(pair, explanation, ranked));
  return { ...outline, headline, closingLines: closings.map(({ trace }) => trace.head) };
}
