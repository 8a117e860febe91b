// What it costs to say what went wrong: the summary of logs of growing size.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../../src/dist';
import { cachedFolder } from '../cache';
import { integer, megabytes, ratio, seconds } from '../markdown';
import { type Cost, measure, medians } from '../measure';
import { preparePair } from '../pairs';
import type { Report, SuiteOptions, Target } from '../suite';

const SCALE = 10;
/** Linear, with room for noise. */
const MAX_GROWTH = 1.2 * SCALE;

const wordOf = (number: number) => number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);

/** Logs that are hard on the index: every line of B is changed. */
const HARD_LOGS: Record<string, (line: number, run: number) => string> = {
  'every value differs': (line, run) => `INFO importer version 1.4.${run} imported row ${line}`,
  'every wording differs': (line, run) => `INFO ${wordOf(2 * line + run)} was seen`,
  'every line a new error': (line, run) => (run ? `ERROR ${wordOf(line)} was lost` : 'INFO all is well'),
};

export function findings(options: SuiteOptions): Report {
  const [small, large] = [options.lines, options.lines * SCALE].map((lines) =>
    preparePair('service', { ...options, lines }),
  );
  const costs = medians(
    () => summarise(small),
    () => summarise(large),
  );
  const sizes = [options.lines / SCALE, options.lines];
  const series = [
    { name: 'service', lines: options.lines, costs },
    ...Object.keys(HARD_LOGS).map((name) => ({
      name,
      lines: sizes[0],
      costs: sizes.map((lines) => summarise(hardPair(name, lines))),
    })),
  ];
  const cellsOf = (cost: Cost) => `${seconds(cost.seconds)}, ${megabytes(cost.peakBytes)}`;
  const rows = series.map(({ name, lines, costs }) => [name, integer(lines), ...costs.map(cellsOf)]);
  const growth = Math.max(...series.map(({ costs: [first, second] }) => second.seconds / first.seconds));
  return {
    tables: [{ title: 'The summary', header: ['Pair', 'Lines', 'Whole process', `At ${SCALE} times the lines`], rows }],
    targets: [atMost(`${SCALE} times the lines in at most ${MAX_GROWTH} times the time`, growth, MAX_GROWTH)],
  };
}

function atMost(goal: string, figure: number, limit: number): Target {
  return { goal, met: figure <= limit, measured: ratio(figure) };
}

function summarise({ a, b }: { a: string; b: string }): Cost {
  return measure([process.execPath, distPath('cli.js'), a, b]);
}

function hardPair(name: string, lines: number): { a: string; b: string } {
  const lineOf = HARD_LOGS[name];
  const folder = cachedFolder(`${name.replaceAll(' ', '-')}-${lines}`, String(lineOf), (folder) =>
    ['a.log', 'b.log'].forEach((file, run) => {
      const stamp = (line: number) => new Date(Date.UTC(2026, 2, 1 + run) + line).toISOString();
      writeFileSync(
        join(folder, file),
        Array.from({ length: lines }, (_, line) => `${stamp(line)} ${lineOf(line, run)}\n`).join(''),
      );
    }),
  );
  return { a: join(folder, 'a.log'), b: join(folder, 'b.log') };
}
