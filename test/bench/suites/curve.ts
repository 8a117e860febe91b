// Quality against the limit on the clock, at ten times `--lines`. It also draws docs/quality.svg.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../project';
import { integer, percent } from '../markdown';
import { plot } from '../plot';
import type { Report, SuiteOptions } from '../suite';
import { runPair } from './scale';

const MULTIPLE = 10;
const BUDGETS = [100, 150, 220, 330, 470, 680, 1000, 1500, 2200, 3300];

export function curve(options: SuiteOptions): Report {
  const size = { ...options, lines: options.lines * MULTIPLE };
  const curves = (options.only ?? ['moved', 'events', 'dense', 'excerpt']).map((name) => ({
    name,
    shares: BUDGETS.map((budget) => runPair(name, size, ['--budget', String(budget)]).quality),
  }));
  writeFileSync(join(ROOT, 'docs', 'quality.svg'), plot(BUDGETS, curves));
  const table = {
    title: `Quality at ${integer(size.lines)} lines, by --budget`,
    header: ['Pair', ...BUDGETS.map(integer)],
    rows: curves.map(({ name, shares }) => [name, ...shares.map(percent)]),
  };
  return { tables: [table], targets: [] };
}
