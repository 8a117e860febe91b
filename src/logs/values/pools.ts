// Pools the series of a field that occurs in many messages, such as a latency for each path. Each series alone may have
// too few values to show a change.
import { MAX_MASKS } from '../../kernels/text/contract';
import { groupBy } from '../../support/groupBy';
import type { Sample, Series } from './series';

const MIN_POOLED_SERIES = 3;
const MAX_POOLED_SAMPLES = 400;
/** A pool belongs to no template. */
const NO_TEMPLATE = -1;

export interface Pool {
  readonly whole: Series;
  readonly members: readonly Series[];
}

export function poolsOf(all: readonly Series[]): Pool[] {
  const groups = groupBy(all, ({ mask, place }) => place * MAX_MASKS + mask);
  return [...groups.values()]
    .filter(({ length }) => length >= MIN_POOLED_SERIES)
    .map((members) => ({ whole: join(members), members }));
}

function join(members: readonly Series[]): Series {
  const samples: Sample[] = [];
  for (const series of members) samples.push(...series.samples);
  samples.sort((x, y) => x.lineB - y.lineB);
  const stride = Math.ceil(samples.length / MAX_POOLED_SAMPLES);
  return {
    ...members[0],
    template: NO_TEMPLATE,
    lineCount: members.reduce((sum, { lineCount }) => sum + lineCount, 0),
    samples: samples.filter((_, at) => at % stride === 0),
  };
}
