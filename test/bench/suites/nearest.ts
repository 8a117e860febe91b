// `nearest` on a hundred logs, against a call for each.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../../src/dist';
import { Random } from '../../../src/support/random';
import { temporaryFolder } from '../../project';
import { runApproxdiff } from '../approxdiff';
import { asLogged, EVENTS, eventStream } from '../corpus/events';
import { draw, edit } from '../corpus/sequences';
import { megabytes, ratio, seconds } from '../markdown';
import { measure } from '../measure';
import type { Report, SuiteOptions } from '../suite';

const CANDIDATES = 100;
const LINES = 100_000;
/** One separate call in this many is made, and stands for the others. */
const SAMPLING_STEP = 5;
const NEAREST = 35;

export function nearest({ seed }: SuiteOptions): Report {
  const random = new Random(seed);
  const stream = eventStream(random);
  const folder = temporaryFolder();
  function write(name: string, events: number[]) {
    const format = asLogged(random, Date.UTC(2026, 2, 1 + random.below(28)));
    writeFileSync(join(folder, name), events.map((event) => `${format(event)}\n`).join(''));
    return join(folder, name);
  }
  const events = stream(LINES);
  const file = write('file', events);
  // Half are edited copies and half are other runs of the same service, which no count of lines tells apart.
  const paths = draw(CANDIDATES, (at) => at).map((at) => {
    const share = 0.02 + Math.abs(at - NEAREST) / 200;
    return write(`run-${at}`, at % 2 ? edit(random, events, share, () => random.below(EVENTS.length)) : stream(LINES));
  });

  const { output, ...cost } = measure([
    process.execPath,
    distPath('cli.js'),
    'nearest',
    file,
    ...paths,
    '--format',
    'json',
  ]);
  const [best] = JSON.parse(output.toString()).candidates;
  const calls = paths.filter((_, at) => at % SAMPLING_STEP === 0).map((a) => runApproxdiff({ name: a, a, b: file }));
  const separate = calls.reduce((sum, call) => sum + call.seconds, 0) * SAMPLING_STEP;
  return {
    tables: [
      {
        title: `${CANDIDATES} logs of 100,000 lines`,
        header: ['nearest', 'Its memory', `Separate calls, from every ${SAMPLING_STEP}th`],
        rows: [[seconds(cost.seconds), megabytes(cost.peakBytes), seconds(separate)]],
      },
    ],
    targets: [
      {
        goal: 'Under a third of the time of separate calls',
        met: cost.seconds < separate / 3,
        measured: ratio(cost.seconds / separate),
      },
      { goal: 'The least edited copy comes first', met: best.name === paths[NEAREST], measured: best.name },
    ],
  };
}
