// What a reader wants to know beyond the hunks. It takes reading lines, so each part is worked out when it is asked for.
import type { Trace } from '../../logs/cause/traces';
import type { LogPair } from '../../logs/logPair';
import { sampleLags } from '../../logs/timing/lags';
import { slowStep, type TimedStretch } from '../../logs/timing/stretches';
import { findHiddenValues, type HiddenValue } from '../../logs/values/hiddenValues';
import { matchesBetween, type Hunks } from '../changes/hunks';
import { firstCauses } from './causes';
import type { LineKinds } from './lineKinds';
import { logKinds } from './logKinds';
import { textKinds } from './textKinds';

export interface LogNews {
  readonly causes: readonly Trace[];
  readonly values: readonly HiddenValue[];
  readonly slowStep?: TimedStretch;
}

/** `hunks` are in indexes of counted lines. */
export function kindsOf(pair: LogPair, hunks: Hunks): LineKinds {
  return pair.masks.plan.isLog
    ? { a: logKinds(pair, hunks, 'a'), b: logKinds(pair, hunks, 'b') }
    : textKinds(pair, hunks);
}

export function newsOf(pair: LogPair, hunks: Hunks, kinds: LineKinds, maxCauses: number): LogNews {
  const { isLog } = pair.masks.plan;
  if (!isLog && !pair.templates) return { causes: [], values: [] };
  const matches = matchesBetween(hunks, pair.problem.a.length);
  return {
    causes: isLog ? firstCauses(pair, kinds.b, maxCauses) : [],
    values: findHiddenValues(pair, matches),
    slowStep: slowStep(sampleLags(pair, matches)),
  };
}
