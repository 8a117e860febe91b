// What the command line says of two logs. All text is made up.
import assert from 'node:assert/strict';
import { iso, range, stamped } from '../../cli/madeUp';
import { scenario } from '../../cli/scenario';
import { rowsOf } from './explained';

export const STEPS = [
  'reading settings',
  'opening the store',
  'warming the cache',
  'loading templates',
  'joining the cluster',
  'starting workers',
  'accepting requests',
  'compacting the index',
];
const FIGURES = /^(?:A|B|Similarity|Matched|Changes|Kinds|Moved|Divergence|Masks) .*\n/gm;

type Lines = (run: number) => string[];
type Check = (out: string, status: number | null) => void;

export const clock = (run: number, seconds: number) => iso(run, seconds).slice(11, 23);
export const chatter = (at: number) =>
  [
    `INFO request served in ${5 + (at % 40)} ms`,
    'DEBUG cache hit',
    'INFO heartbeat ok',
    'INFO user signed in',
    'DEBUG pool size 8',
  ][(at * 7) % 5];
export const service =
  (count: number, line: (at: number, run: number) => string): Lines =>
  (run) =>
    stamped(
      run,
      range(count, (at) => line(at, run)),
      0.007,
    );
/** What only the bad run has. */
export const ifBad = (run: number, lines: string[]) => (run ? lines : []);

export const firstError =
  (pattern: RegExp): Check =>
  (out) =>
    assert.match(rowsOf(out, 'New error')[0] ?? '', pattern, out);
export const names =
  (pattern: RegExp): Check =>
  (out) =>
    assert.match(out.replace(FIGURES, ''), pattern, out);
export const lacks =
  (label: string): Check =>
  (out) =>
    assert.deepEqual(rowsOf(out, label), [], out);
export const kinds =
  (pattern: RegExp): Check =>
  (out) =>
    assert.match(rowsOf(out, 'Kinds')[0] ?? '', pattern, out);
export const notMoved = kinds(/ 0 moved/);

export function summary(name: string, lines: Lines, checks: Check[], flags = '') {
  scenario(name, [], ({ logs, type }) => {
    logs(lines);
    const { out, status } = type(`approxdiff a.log b.log ${flags}`);
    assert.ok((status === 0 || status === 1) && rowsOf(out, 'Similarity').length === 1, out);
    for (const check of checks) check(out, status);
  });
}
