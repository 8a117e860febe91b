// Many small files, where the cost of each pair counts, and `values` on a log with no two lines alike.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { FileComparison } from '../../../src/comparison/runs/compareRuns';
import { distPath } from '../../../src/dist';
import { Random } from '../../../src/support/random';
import { temporaryFolder } from '../../project';
import { FAILURE, writeReruns, writeSourceTrees } from '../corpus/folders';
import { draw } from '../corpus/sequences';
import { integer, megabytes, seconds } from '../markdown';
import { type Cost, measure, medians } from '../measure';
import { type Report, type SuiteOptions, worstCase } from '../suite';

const SOURCE_FILES = 20_000;
const LOGS = 3000;
const VALUES_LINES = [50_000, 200_000];

const MAX_TIMES_DIFF = 3;
const MAX_TABLE_SECONDS = 8;
const MAX_BYTES = 300e6;
/** Four times the lines take four times as long if the work is linear, and sixteen times if it is quadratic. */
const MAX_VALUES_GROWTH = 5;

const APPROXDIFF = [process.execPath, distPath('cli.js')];

interface Row extends Cost {
  name: string;
}

const times = (factor: number) => `${factor.toFixed(2)}×`;

export function folders({ seed, peers }: SuiteOptions): Report {
  const random = new Random(seed);
  const [brief, ...ofDiff] = measureBrief(
    random,
    peers.some(({ name }) => name === 'GNU diff'),
  );
  const table = measureTable(random);
  const [few, many] = measureValues();
  const rows = [brief, ...ofDiff, table, few, many];
  return {
    tables: [
      {
        title: 'Whole process',
        header: ['Task', 'Time', 'Peak memory'],
        rows: rows.map((row) => [row.name, seconds(row.seconds), megabytes(row.peakBytes)]),
      },
    ],
    targets: [
      worstCase(`\`-rq\` within ${MAX_TIMES_DIFF} times the time of GNU diff`, ofDiff, {
        figure: (diff) => brief.seconds / diff.seconds,
        show: times,
        atMost: MAX_TIMES_DIFF,
      }),
      {
        goal: `The table of files within ${MAX_TABLE_SECONDS} s`,
        met: table.seconds <= MAX_TABLE_SECONDS,
        measured: seconds(table.seconds),
      },
      worstCase(
        `Each of the two in under ${megabytes(MAX_BYTES)}`,
        [brief, table].filter(({ peakBytes }) => peakBytes !== undefined),
        { figure: ({ peakBytes }) => Number(peakBytes), show: megabytes, atMost: MAX_BYTES },
      ),
      {
        goal: `\`values\` on four times the lines in at most ${MAX_VALUES_GROWTH} times the time`,
        met: many.seconds <= few.seconds * MAX_VALUES_GROWTH,
        measured: times(many.seconds / few.seconds),
      },
    ],
  };
}

/** A figure is worth nothing unless the output is right. */
function checked(command: string[], isRight: (output: string) => boolean): Cost {
  const { output, ...cost } = measure(command, { LC_ALL: 'C' });
  if (!isRight(output.toString()))
    throw new Error(`Wrong output of ${command.join(' ')}:\n${output.subarray(0, 1000)}`);
  return cost;
}

/** Ours, and then GNU diff's. */
function measureBrief(random: Random, hasDiff: boolean): Row[] {
  console.error('Measuring -rq');
  const root = temporaryFolder();
  const changed = writeSourceTrees(root, SOURCE_FILES, random);
  const [a, b] = ['a', 'b'].map((side) => join(root, side));
  const expected = `Files ${join(a, changed)} and ${join(b, changed)} differ\n`;
  const programs = hasDiff ? [APPROXDIFF, ['diff']] : [APPROXDIFF];
  const runs = programs.map((program) => () => checked([...program, '-rq', a, b], (output) => output === expected));
  const names = [`\`-rq\` on ${integer(SOURCE_FILES)} files`, 'GNU `diff -rq`'];
  return medians(...runs).map((cost, at) => ({ name: names[at], ...cost }));
}

function measureTable(random: Random): Row {
  console.error('Measuring the table of files');
  const root = temporaryFolder();
  const failed = writeReruns(root, LOGS, random).sort();
  function isRight(output: string): boolean {
    const { files } = JSON.parse(output) as { files: FileComparison[] };
    const differing = files.filter(({ equal }) => !equal);
    return (
      files.length === LOGS &&
      isDeepStrictEqual(differing.map(({ nameB }) => nameB).sort(), failed) &&
      differing.every(({ firstError }) => firstError && FAILURE.endsWith(firstError.text))
    );
  }
  const [cost] = medians(() => checked([...APPROXDIFF, join(root, 'a'), join(root, 'b'), '--format', 'json'], isRight));
  return { name: `The table of ${integer(LOGS)} logs`, ...cost };
}

function measureValues(): Row[] {
  console.error('Measuring values');
  const runs = VALUES_LINES.map((lines) => {
    const root = temporaryFolder();
    const paths = [1, 2].map((day) => {
      const path = join(root, `day${day}.log`);
      writeFileSync(path, draw(lines, (line) => copyingLine(day, line)).join(''));
      return path;
    });
    return () => checked([...APPROXDIFF, 'values', ...paths], (output) => output.includes('10.0.0.2'));
  });
  return medians(...runs).map((cost, at) => ({ name: `\`values\` on ${integer(VALUES_LINES[at])} lines`, ...cost }));
}

/** The file's name has no digit, so each line has a wording of its own. The address depends on the day. */
function copyingLine(day: number, line: number): string {
  const name = String(line).replace(/\d/g, (digit) => `${'klmnprstvz'[Number(digit)]}o`);
  return `${new Date(Date.UTC(2026, 2, day) + line * 7 + day * 137).toISOString()} INFO 10.0.0.${day} copied src/${name}.txt\n`;
}
