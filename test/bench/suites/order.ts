// Lines out of time order: the sketch beside exact patience sorting, and how its state grows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../../src/dist';
import { DmApprox } from '../../../src/lcs/papers/monotonicity/dmApprox';
import { removeFolder, temporaryFolder } from '../../project';
import { DISORDERS, disorderedTimes } from '../corpus/disorders';
import { integer, ratio, seconds } from '../markdown';
import { measure } from '../measure';
import { FULL_SIZE } from '../pairs';
import { type Report, type SuiteOptions, worstCase } from '../suite';

const EPSILON = 0.5;
const START = Date.UTC(2026, 2, 1);

/** Multiples of `--lines`. */
const SCALES = [0.25, 1, 4];
const GROWTH = SCALES[2] / SCALES[0];

/** Logs that are nearly in order have the largest sketches. */
const STATE_KINDS = ['strays', 'merged', 'random'];

export function order(options: SuiteOptions): Report {
  const runs = Object.keys(DISORDERS).map((name) => runLog(name, options));
  const lengths = SCALES.map((scale) => Math.ceil(scale * options.lines));
  const states = STATE_KINDS.map((name) => ({
    name,
    bytes: lengths.map((length) => peakState(disorderedTimes(name, length, options.seed))),
  }));
  const atFullSize = <Case>(cases: Case[]) => (options.lines === FULL_SIZE ? cases : []);
  return {
    tables: [
      {
        title: `Lines out of order, exactly and at ε = ${EPSILON}`,
        header: ['Disorder', 'Exact', 'Time', 'Sketch ÷ exact', 'Time'],
        rows: runs.map(({ name, exact, sketch, factor }) => [
          name,
          integer(exact.count),
          seconds(exact.seconds),
          ratio(factor),
          seconds(sketch.seconds),
        ]),
      },
      {
        title: "The sketch's largest state",
        header: ['Disorder', ...lengths.map((length) => `${integer(length)} lines`)],
        rows: states.map(({ name, bytes }) => [name, ...bytes.map((size) => `${integer(size / 1e3)} kB`)]),
      },
    ],
    targets: [
      worstCase('Never below the true count', runs, { figure: ({ factor }) => factor, show: ratio, atLeast: 1 }),
      worstCase('Within 1 + ε of it', runs, { figure: ({ factor }) => factor, show: ratio, atMost: 1 + EPSILON }),
      worstCase('A million lines within 30 s', atFullSize(runs), {
        figure: ({ sketch }) => sketch.seconds,
        show: seconds,
        atMost: 30,
      }),
      worstCase(`${GROWTH} times the lines take at most ${GROWTH / 2} times the state`, atFullSize(states), {
        figure: ({ bytes }) => bytes[2] / bytes[0],
        show: ratio,
        atMost: GROWTH / 2,
      }),
    ],
  };
}

function runLog(name: string, { lines, seed }: SuiteOptions) {
  console.error(`Measuring ${name}`);
  const folder = temporaryFolder();
  const path = join(folder, `${name}.log`);
  const entry = (time: number) => `${new Date(START + time).toISOString()} INFO request served\n`;
  writeFileSync(path, disorderedTimes(name, lines, seed).map(entry).join(''));
  const [exact, sketch] = [[], ['--epsilon', `${EPSILON}`]].map((flags) => {
    const run = measure([process.execPath, distPath('cli.js'), 'order', path, '--format', 'json', ...flags]);
    return { seconds: run.seconds, count: JSON.parse(run.output.toString()).outOfOrder as number };
  });
  removeFolder(folder);
  return { name, exact, sketch, factor: sketch.count === exact.count ? 1 : sketch.count / exact.count };
}

function peakState(times: number[]): number {
  const sketch = new DmApprox(EPSILON);
  let peak = 0;
  for (const time of times) {
    sketch.push(time);
    peak = Math.max(peak, sketch.byteLength);
  }
  return peak;
}
