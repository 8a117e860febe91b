// Everything that a comparison reports beyond its hunks. The summary, the exports, the view and the table of files all
// read it from here, so they cannot contradict each other.
import { isNewError } from '../../logs/cause/ranking';
import type { Trace } from '../../logs/entries/traces';
import type { LogPair } from '../../logs/logPair';
import { describeOmissions } from '../../logs/messages/describe';
import { messageIndexOf } from '../../logs/messages/messageIndex';
import { sampleLags, type TimedPair } from '../../logs/timing/lags';
import { compareValues, type SampledValue } from '../../logs/values/compareValues';
import { pluralize, formatCount } from '../../support/counting';
import { matchesBetween } from '../changes/hunks';
import type { Diff } from '../diff';
import { kindsOf } from '../kinds/kinds';
import { countKinds, type KindCounts, type LineKinds } from '../kinds/lineKinds';
import { MAX_PAIRED_LINES } from '../kinds/similarLines';
import type { Finding } from './finding';
import { findingsOf, rankedMessagesIfLog, needsIndex } from './findings';
import { divergenceOf, type ShownDivergence } from './divergence';

/** Plain data, so that it can cross threads. */
export interface Explanation {
  readonly kinds: LineKinds;
  readonly counts: KindCounts;
  /** The most notable first. */
  readonly findings: readonly Finding[];
  /** Every new error of B, the likeliest cause first. */
  readonly errors: readonly Trace[];
  readonly values: readonly SampledValue[];
  /** A sentence for each limit that the comparison of values reached. */
  readonly valueLimits: readonly string[];
  /** Sampled pairs of lines with their times, which show how far B lags behind A. */
  readonly lags: readonly TimedPair[];
  readonly divergence?: ShownDivergence;
  /** A sentence for each limit that the message index or the search for updated lines reached. */
  readonly limits: readonly string[];
}

export function explain(pair: LogPair, diff: Diff): Explanation {
  const { unpaired, ...kinds } = kindsOf(pair, diff);
  // Values and times are compared in matched pairs, so they need an alignment.
  const hasPairs = !diff.ignoresOrder && (pair.masks.plan.isLog || pair.templates !== undefined);
  const matches = hasPairs ? matchesBetween(diff.countedHunks, pair.problem.a.length) : undefined;
  const { values, limits } = matches ? compareValues(pair, matches) : { values: [], limits: [] };
  const lags = matches ? sampleLags(pair, matches) : [];
  return {
    kinds,
    counts: countKinds(kinds, diff.countedHunks),
    findings: findingsOf(pair, diff, values, lags),
    errors: rankedMessagesIfLog(pair, diff)
      .filter(isNewError)
      .map(({ trace }) => trace),
    values,
    valueLimits: limits,
    lags,
    divergence: divergenceOf(pair, diff, kinds),
    limits: [
      ...(needsIndex(pair, diff) ? describeOmissions({ ...messageIndexOf(pair), messagesLeftOut: 0 }) : []),
      ...(unpaired > 0 ? [describeUnpaired(unpaired)] : []),
    ],
  };
}

function describeUnpaired(lines: number): string {
  return `Updated lines were looked for among the first ${formatCount(MAX_PAIRED_LINES)} changed ones: ${pluralize(lines, 'later line')} may be wrongly counted as new.`;
}
