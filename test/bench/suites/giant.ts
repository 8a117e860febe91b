// `events` at a hundred times `--lines`. It takes 6 GB of disk and 4 GB of memory, so it runs only when it is named.
import { runForFigures } from '../approxdiff';
import { integer, megabytes, milliseconds, percent, seconds } from '../markdown';
import { preparePair } from '../pairs';
import type { Report, SuiteOptions } from '../suite';

const MULTIPLE = 100;
/** An exact answer would take hours, so a run with this many times the default's time stands in for it. */
const REFERENCE_FACTOR = 4;

export function giant(options: SuiteOptions): Report {
  const pair = preparePair('events', { ...options, lines: options.lines * MULTIPLE });
  const ours = runForFigures(pair);
  const reference = runForFigures(pair, ['--budget', String(REFERENCE_FACTOR * ours.milliseconds.aligning)]);
  const share = ours.matched / Math.max(ours.matched, reference.matched);
  const table = {
    title: `events, ${integer(ours.linesA)} lines`,
    header: ['Budget', 'Matched', 'Upper bound', 'Reading', 'Aligning', 'Whole process', 'Peak memory'],
    rows: Object.entries({ default: ours, longer: reference }).map(([budget, answer]) => [
      budget,
      integer(answer.matched),
      integer(answer.upperBound),
      milliseconds(answer.milliseconds.reading),
      milliseconds(answer.milliseconds.aligning),
      seconds(answer.seconds),
      megabytes(answer.peakBytes),
    ]),
  };
  const goal = 'At least 99% of the best that is known, which is an estimate of the true LCS';
  return { tables: [table], targets: [{ goal, met: share >= 0.99, measured: percent(share) }] };
}
