import { lagOf } from '../../../logs/timing/lags';
import { describeStretch, lossOf, stretchesOf } from '../../../logs/timing/stretches';
import { describeChange, type SampledValue } from '../../../logs/values/compareValues';
import { quantityOf } from '../../../logs/values/quantities';
import type { ComparisonJob } from '../job';
import type { ShownValue, ValueMethods, ValueReport } from '../protocol';

export function valueMethods(comparison: ComparisonJob): ValueMethods {
  return {
    readValues(): ValueReport {
      const { values = [], lags = [], valueLimits = [] } = comparison.result.explanation ?? {};
      return {
        values: values.map(shownValueOf),
        limits: valueLimits,
        lags: lags.map((timed) => ({ line: timed.lines.b, seconds: lagOf(timed) - lagOf(lags[0]) })),
        stretches: stretchesOf(lags).map((stretch) => ({
          start: stretch.b[0],
          endExclusive: stretch.b[1],
          isLoss: lossOf(stretch) > 0,
          description: describeStretch(stretch),
        })),
      };
    },
  };
}

function shownValueOf({ value, series: [{ samples }] }: SampledValue): ShownValue {
  const { name, mask, example } = value;
  const points = samples
    .map(({ a, b, lineB }) => ({ line: lineB, a: quantityOf(a), b: quantityOf(b) }))
    .filter(({ a, b }) => Number.isFinite(a + b));
  return { name, mask, example, change: describeChange(value), points };
}
