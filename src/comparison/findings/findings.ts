// Merges the ranked messages, an early stop, changed values and lost time into one list, ordered by `Rank`.
import { isNewError, Rank, rankedMessagesOf, type RankedMessage } from '../../logs/cause/ranking';
import { isReadAsLog, type LogPair } from '../../logs/logPair';
import { messageIndexOf } from '../../logs/messages/messageIndex';
import { hasWords } from '../../logs/messages/wording';
import { describeStretch, notableLoss } from '../../logs/timing/stretches';
import type { TimedPair } from '../../logs/timing/lags';
import { describeValue, type SampledValue } from '../../logs/values/compareValues';
import { pluralize, formatCount } from '../../support/counting';
import type { SideName } from '../../text/sides';
import { hunkAt } from '../changes/hunks';
import type { Diff } from '../diff';
import type { Finding, FindingKind, Quote } from './finding';
import { quoteLine } from './quotes';
import { stopOf } from './stop';

/** The most messages that become findings. The Messages tab and command list the rest. */
export const MAX_QUOTED_MESSAGES = 20;

const KINDS_OF_RANKS: Partial<Record<Rank, FindingKind>> = {
  [Rank.NotANumber]: 'notANumber',
  [Rank.Hang]: 'hang',
  [Rank.MoreErrors]: 'moreErrors',
  [Rank.Warning]: 'warning',
  [Rank.KnownError]: 'knownError',
  [Rank.Missing]: 'missing',
};

type Ranked = readonly [Rank, Finding];

/** The most notable first. */
export function findingsOf(
  pair: LogPair,
  diff: Diff,
  values: readonly SampledValue[],
  lags: readonly TimedPair[],
): Finding[] {
  const messages = rankedMessagesIfLog(pair, diff).filter(({ rank }) => rank !== Rank.ExplainedClosing);
  const ranked: Ranked[] = [
    ...messages.slice(0, MAX_QUOTED_MESSAGES).map((message): Ranked => [message.rank, messageFinding(pair, message)]),
    ...stopFindings(pair, diff).map((finding): Ranked => [Rank.Stop, finding]),
    ...values.map((value): Ranked => [Rank.Value, valueFinding(value)]),
    ...timingFindings(lags).map((finding): Ranked => [Rank.Timing, finding]),
  ];
  return ranked.sort(([x], [y]) => x - y).map(([, finding]) => finding);
}

/** The message index is needed only for logs with changed lines. */
export function needsIndex(pair: LogPair, { hunks }: Diff): boolean {
  return hunks.length > 0 && isReadAsLog(pair);
}

export function rankedMessagesIfLog(pair: LogPair, diff: Diff): readonly RankedMessage[] {
  return needsIndex(pair, diff) ? rankedMessagesOf(pair) : [];
}

function messageFinding(pair: LogPair, message: RankedMessage): Finding {
  const { side, trace, change, lines, rank } = message;
  const kind = isNewError(message) ? 'error' : (KINDS_OF_RANKS[rank] ?? (change === 'more' ? 'moreLines' : 'line'));
  const isCounted = change === 'more' || change === 'fewer' || kind === 'hang';
  const counts = isCounted ? ` (${formatCount(lines.a)} → ${pluralize(lines.b, 'line')})` : '';
  const causedBy = trace.rootCause === undefined ? undefined : quote(pair, side, trace.rootCause);
  return { kind, side, ...quote(pair, side, trace.head, counts), causedBy };
}

function quote(pair: LogPair, side: SideName, line: number, remark = ''): Quote {
  return { line, text: `line ${line + 1}${side === 'a' ? ' of A' : ''}${remark}: ${quoteLine(pair[side], line)}` };
}

function stopFindings(pair: LogPair, { countedHunks, ignoresOrder }: Diff): Finding[] {
  const stop = isReadAsLog(pair) && !ignoresOrder ? stopOf(pair, countedHunks) : undefined;
  if (!stop) return [];
  const { a, b } = pair;
  const { wordingOf } = messageIndexOf(pair);
  const { aStart } = hunkAt(countedHunks, stop.hunk);
  // Quote the next line of A that has words, not a blank line or a separator.
  const blanks = pair.problem.a.subarray(aStart).findIndex((symbol) => {
    const wording = wordingOf(symbol);
    return !wording || hasWords(wording);
  });
  if (blanks < 0) return [];
  const last = b.counted.lineOf(b.counted.count - 1);
  const next = quote(pair, 'a', a.counted.lineOf(aStart + blanks)).text;
  const text = `B stops ${pluralize(stop.missing, 'line')} early, after ${quote(pair, 'b', last).text} … Next is ${next}`;
  return [{ kind: 'stop', side: 'b', line: last, text }];
}

function valueFinding({ value }: SampledValue): Finding {
  const { side, line } = value.example;
  return { kind: 'value', side, line, text: `line ${line + 1}: ${describeValue(value)}` };
}

function timingFindings(lags: readonly TimedPair[]): Finding[] {
  const slow = notableLoss(lags);
  return slow ? [{ kind: 'timing', side: 'b', line: slow.b[0], text: describeStretch(slow) }] : [];
}
