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

const range = (start: number, end: number) => Array.from({ length: end - start }, (_, at) => start + at);

export function failures({ cidiff }: SuiteOptions): Report {
  if (!cidiff)
    return { tables: [], targets: [{ goal: 'Real failures explained', measured: 'left out: give --cidiff' }] };
  const git = (...args: string[]) => execFileSync('git', ['-C', cidiff, ...args], { maxBuffer: 2 ** 30 });
  const files = git('ls-tree', '-r', '--name-only', '-z', 'HEAD').toString().split('\0');
  const folders = files.filter((file) => /^data\/.*\/groundtruth$/.test(file)).map((file) => posix.dirname(file));
  const scores = folders
    .filter((folder) => ['pass.log', 'fail.log'].every((name) => files.includes(`${folder}/${name}`)))
    .flatMap((folder) => scorePair(folder, (name) => git('cat-file', 'blob', `HEAD:${folder}/${name}`)));

  const mean = (key: keyof (typeof scores)[0]) =>
    scores.reduce((sum, score) => sum + Number(score[key]), 0) / scores.length;
  const share = (goal: string, figure: number, atLeast: number) => ({
    goal: `${goal}: at least ${percent(atLeast)}`,
    measured: percent(figure),
    met: figure >= atLeast,
  });
  const median = scores.map(({ shown }) => shown).sort((x, y) => x - y)[scores.length >> 1];
  return {
    tables: [],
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

/** Blank lines count for nobody, and a pair with no other label is left out. */
function scorePair(name: string, read: (name: string) => Buffer) {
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
  const paths = [good, bad].map((bytes, side) => {
    writeFileSync(join(folder, `${side}.log`), bytes);
    return join(folder, `${side}.log`);
  });
  const run = (...command: string[]) =>
    JSON.parse(
      measure([process.execPath, distPath('cli.js'), ...command, ...paths, '--format', 'json']).output.toString(),
    );
  const { newLines, masks, firstDivergence } = run();
  const first = run('messages').messages[0]?.example;

  const shown: number[] = newLines
    .flatMap(([start, end]: number[]) => range(start, end))
    .filter((line: number) => texts[line]);
  const found = shown.filter((line) => labels.has(line)).length;
  const sorted = [...labels].sort((x, y) => x - y);
  const isLabelled = (line: number) =>
    labels.has(line) || (THREE_WORDS.test(texts[line]) && sorted.some((label) => texts[label] === texts[line]));
  return {
    shown: shown.length,
    precision: found / (shown.length || 1),
    recall: found / labels.size,
    isCauseFirst: first?.side === 'b' && isLabelled(first.line),
    partsAtFailure: firstDivergence?.b >= sorted[0] - LINES_IN_SIGHT && firstDivergence?.b <= sorted[sorted.length - 1],
    isMasked: masks.length > 0,
  };
}
