// The labelled pairs of a passing and a failing CI run in github.com/labri-progress/cidiff, by Hubner, Falleri, Uricaru,
// Degueule and Durieux. Its authors marked the lines that explain each failure.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { distPath } from '../../../src/dist';
import { temporaryFolder } from '../../project';
import { integer, percent } from '../markdown';
import { measure } from '../measure';
import type { Report, SuiteOptions } from '../suite';

/** A divergence this many lines above the first labelled line still has the failure on the screen. */
const LINES_IN_SIGHT = 20;

const STAMP = /^\ufeff?(?:[^\t]*\t[^\t]*\t)?\d{4}-\d\d-\d\dT[\d:.]+Z ?/;
const THREE_WORDS = /\w{3}.*\w{3}.*\w{3}/;

const MAX_OTHER_RUNS = 4;

interface Shown {
  shown: number;
  precision: number;
  recall: number;
}

const meanOf = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
const medianOf = (numbers: number[]) => numbers.toSorted((x, y) => x - y)[numbers.length >> 1];

const range = (start: number, end: number) => Array.from({ length: end - start }, (_, at) => start + at);

export function failures({ cidiff }: SuiteOptions): Report {
  if (!cidiff)
    return { tables: [], targets: [{ goal: 'Real failures explained', measured: 'left out: give --cidiff' }] };
  const git = (...args: string[]) => execFileSync('git', ['-C', cidiff, ...args], { maxBuffer: 2 ** 30 });
  const files = git('ls-tree', '-r', '--name-only', '-z', 'HEAD').toString().split('\0');
  const folders = files.filter((file) => /^data\/.*\/groundtruth$/.test(file)).map((file) => posix.dirname(file));
  const pairs = folders.filter((folder) =>
    ['pass.log', 'fail.log'].every((name) => files.includes(`${folder}/${name}`)),
  );
  const read = (folder: string, name: string) => git('cat-file', 'blob', `HEAD:${folder}/${name}`);
  const scores = pairs.flatMap((folder) => {
    const otherRuns = nearestOfProject(folder, pairs).map((other) => read(other, 'pass.log'));
    return scorePair(folder, (name) => read(folder, name), otherRuns);
  });

  const mean = (key: keyof (typeof scores)[0]) => meanOf(scores.map((score) => Number(score[key])));
  const share = (goal: string, figure: number, atLeast: number) => ({
    goal: `${goal}: at least ${percent(atLeast)}`,
    measured: percent(figure),
    met: figure >= atLeast,
  });
  const median = medianOf(scores.map(({ shown }) => shown));
  const helped = scores.flatMap(({ withOtherRuns, ...alone }) => (withOtherRuns ? { alone, withOtherRuns } : []));
  const rowOf = (name: string, figures: Shown[]) => [
    name,
    integer(medianOf(figures.map(({ shown }) => shown))),
    integer(meanOf(figures.map(({ shown }) => shown))),
    ...(['precision', 'recall'] as const).map((key) => percent(meanOf(figures.map((each) => each[key])))),
  ];
  return {
    tables: [
      {
        title: `The ${helped.length} pairs whose project has other passing logs`,
        header: ['Good runs', 'Median new lines', 'Mean', 'Precision', 'Recall'],
        rows: [
          rowOf(
            'One',
            helped.map(({ alone }) => alone),
          ),
          rowOf(
            `Up to ${1 + MAX_OTHER_RUNS}`,
            helped.map(({ withOtherRuns }) => withOtherRuns),
          ),
        ],
      },
    ],
    targets: [
      { goal: `Median new lines of ${scores.length} pairs: at most 35`, measured: integer(median), met: median <= 35 },
      share('Precision', mean('precision'), 0.55),
      share('Recall', mean('recall'), 0.95),
      share('A labelled line first in Messages', mean('isCauseFirst'), 0.9),
      share('The divergence at the failure', mean('partsAtFailure'), 0.9),
      share('Pairs with masks', mean('isMasked'), 1),
    ],
  };
}

/** A folder's name is its project's, and then the number of its run. */
function nearestOfProject(folder: string, folders: string[]) {
  const projectOf = (name: string) => name.replace(/\d+/g, '');
  const distance = (other: string) => Math.abs(folders.indexOf(other) - folders.indexOf(folder));
  const others = folders.filter((other) => other !== folder && projectOf(other) === projectOf(folder));
  return others.sort((x, y) => distance(x) - distance(y)).slice(0, MAX_OTHER_RUNS);
}

/** Blank lines count for nobody, and a pair with no other label is left out. */
function scorePair(name: string, read: (name: string) => Buffer, otherRuns: Buffer[]) {
  const [good, bad] = ['pass.log', 'fail.log'].map(read);
  const texts = bad
    .toString()
    .split(/\r\n|\r|\n/)
    .map((line) => stripVTControlCharacters(line.replace(STAMP, '')).trim());
  const marked = [
    ...read('groundtruth')
      .toString()
      .matchAll(/^E (\d+)(?:-(\d+))?/gm),
  ];
  const labels = new Set(
    marked.flatMap(([, first, last = first]) => range(Number(first) - 1, Number(last))).filter((line) => texts[line]),
  );
  if (labels.size === 0) return [];

  console.error(`Measuring ${name}`);
  const folder = temporaryFolder();
  const others = otherRuns.filter((bytes) => !bytes.equals(good));
  const [pathA, pathB, ...otherPaths] = [good, bad, ...others].map((bytes, side) => {
    writeFileSync(join(folder, `${side}.log`), bytes);
    return join(folder, `${side}.log`);
  });
  const run = (...command: string[]) =>
    JSON.parse(
      measure([process.execPath, distPath('cli.js'), ...command, pathA, pathB, '--format', 'json']).output.toString(),
    );
  const { newLines, masks, firstDivergence } = run();
  const first = run('messages').messages[0]?.example;

  function judge(ranges: number[][]): Shown {
    const shown = ranges.flatMap(([start, end]) => range(start, end)).filter((line) => texts[line]);
    const found = shown.filter((line) => labels.has(line)).length;
    return { shown: shown.length, precision: found / (shown.length || 1), recall: found / labels.size };
  }
  const sorted = [...labels].sort((x, y) => x - y);
  const isLabelled = (line: number) =>
    labels.has(line) || (THREE_WORDS.test(texts[line]) && sorted.some((label) => texts[label] === texts[line]));
  return {
    ...judge(newLines),
    withOtherRuns: others.length > 0 ? judge(run(...otherPaths.map((path) => `--also=${path}`)).newLines) : undefined,
    isCauseFirst: first?.side === 'b' && isLabelled(first.line),
    partsAtFailure: firstDivergence?.b >= sorted[0] - LINES_IN_SIGHT && firstDivergence?.b <= sorted[sorted.length - 1],
    isMasked: masks.length > 0,
  };
}
