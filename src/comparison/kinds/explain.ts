// What a reader wants to know beyond the hunks. It takes reading lines, so each part is worked out when it is asked for.
import type { Trace } from '../../logs/cause/traces';
import type { LogPair } from '../../logs/logPair';
import { sampleLags, type TimedPair } from '../../logs/timing/lags';
import { sampleHiddenValues, type SampledValue } from '../../logs/values/hiddenValues';
import { matchesBetween, type Hunks } from '../changes/hunks';
import { firstCauses } from './causes';
import type { LineKinds } from './lineKinds';
import { logKinds } from './logKinds';
import { textKinds } from './textKinds';

export interface LogNews {
  /** The likeliest first. */
  readonly causes: readonly Trace[];
  readonly values: readonly SampledValue[];
  readonly lags: () => readonly TimedPair[];
}

/** So many new errors are told apart. */
export const MAX_CAUSES = 100;

/** `hunks` are in indexes of counted lines. */
export function kindsOf(pair: LogPair, hunks: Hunks): LineKinds {
  return pair.masks.plan.isLog
    ? { a: logKinds(pair, hunks, 'a'), b: logKinds(pair, hunks, 'b') }
    : textKinds(pair, hunks);
}

export function newsOf(pair: LogPair, hunks: Hunks, kinds: LineKinds): LogNews {
  const news = newsInAnyOrder(pair, kinds);
  if (!pair.masks.plan.isLog && !pair.templates) return news;
  const matches = matchesBetween(hunks, pair.problem.a.length);
  return { ...news, values: sampleHiddenValues(pair, matches), lags: () => sampleLags(pair, matches) };
}

/** Values and times are compared in matched pairs, so without an alignment there are only the errors. */
export function newsInAnyOrder(pair: LogPair, kinds: LineKinds): LogNews {
  return { causes: pair.masks.plan.isLog ? firstCauses(pair, kinds.b, MAX_CAUSES) : [], values: [], lags: () => [] };
}
