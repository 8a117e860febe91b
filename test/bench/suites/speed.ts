// Speed as ratios within one run: each task beside the program that a user would otherwise run, or that sets its floor.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../../../src/dist';
import { removeFolder, temporaryFolder } from '../../project';
import { runApproxdiff, verify } from '../approxdiff';
import { megabytes, seconds } from '../markdown';
import { type Cost, measure, medians } from '../measure';
import { type Pair, preparePair } from '../pairs';
import type { Report, SuiteOptions, Target } from '../suite';
import { exactLcsProgram, trueLcs } from '../trueLcs';

const SCALE = 10;
const SMALL_LOG_LINES = 3000;
const SMALL_SOURCE_LINES = 300;
/** A line of the compiler from which both releases have ordinary code. */
const SOURCE_START = 'function createScanner(';

interface Race {
  task: string;
  ours: Cost;
  rivalName: string;
  rival: Cost;
  /** The targets: for our time over the rival's, and for our memory. */
  maxRatio: number;
  maxBytes?: number;
}

type Runner = () => Cost;

const approxdiff = (...args: string[]) => program(process.execPath, distPath('cli.js'), ...args);
const ratioOf = ({ ours, rival }: Race) => ours.seconds / rival.seconds;
const times = (factor: number) => `${factor.toFixed(2)}×`;

function program(...command: string[]): Runner {
  return () => measure(command);
}

function race(task: string, ours: Runner, rivalName: string, rival: Runner, maxRatio: number): Race {
  console.error(`Measuring ${task}`);
  const [ofOurs, ofRival] = medians(ours, rival);
  return { task, ours: ofOurs, rivalName, rival: ofRival, maxRatio };
}

export function speed(options: SuiteOptions): Report {
  const races = [...besideGit(options), ...besideReading(options), ...besideNode(options), ...exactly(options)];
  const table = {
    title: 'Whole process',
    header: ['Task', 'Time', 'Peak memory', 'Beside', 'Its time', 'Ours ÷ its'],
    rows: races.map((each) => [
      each.task,
      seconds(each.ours.seconds),
      megabytes(each.ours.peakBytes),
      each.rivalName,
      seconds(each.rival.seconds),
      times(ratioOf(each)),
    ]),
  };
  return { tables: [table], targets: races.flatMap(targetsOf) };
}

function besideGit(options: SuiteOptions): Race[] {
  const git = options.peers.find(({ name }) => name === 'git');
  if (!git) return [];
  return Object.entries({ near: 1 / 6, service: 0.6, compiler: 1 }).map(([name, maxRatio]) => {
    const pair = preparePair(name, options);
    return race(`\`${name}\``, approxdiff(pair.a, pair.b), '`git diff`', () => git.run(pair), maxRatio);
  });
}

/** `wc` and `cmp` do little more than read the bytes. */
function besideReading(options: SuiteOptions): Race[] {
  if (process.platform === 'win32') return [];
  const { a, b } = preparePair('near', { ...options, lines: options.lines * SCALE });
  const long = race(`\`near\` × ${SCALE}`, approxdiff(a, b), '`wc -l`', program('wc', '-l', a, b), 5);
  const folder = temporaryFolder();
  const copy = join(folder, 'copy');
  copyFileSync(a, copy);
  const equal = race(`\`-q\` on its A and a copy`, approxdiff('-q', a, copy), '`cmp`', program('cmp', a, copy), 1);
  removeFolder(folder);
  return [{ ...long, maxBytes: 450e6 }, equal];
}

function besideNode(options: SuiteOptions): Race[] {
  const node = program(process.execPath, '-e', '0');
  const logs = excerpts(preparePair('service', options), '', SMALL_LOG_LINES);
  const sources = excerpts(preparePair('compiler', options), SOURCE_START, SMALL_SOURCE_LINES);
  return [
    race(`${SMALL_LOG_LINES} lines of \`service\``, approxdiff(...logs), '`node -e 0`', node, 3),
    race(
      `\`-u\` on ${SMALL_SOURCE_LINES} lines of \`compiler\``,
      approxdiff('-u', ...sources),
      '`node -e 0`',
      node,
      1.6,
    ),
  ];
}

/** Files with some lines of each side, from where it has a text. */
function excerpts({ a, b }: Pair, start: string, lines: number): string[] {
  const folder = temporaryFolder();
  return Object.entries({ a, b }).map(([name, path]) => {
    const text = readFileSync(path, 'utf8');
    writeFileSync(join(folder, name), `${text.slice(text.indexOf(start)).split('\n', lines).join('\n')}\n`);
    return join(folder, name);
  });
}

/** The reference program takes too long to be run five times. */
function exactly(options: SuiteOptions): Race[] {
  return ['dense', 'events'].map((name) => {
    console.error(`Measuring ${name} to the end`);
    const pair = preparePair(name, options);
    const ours = runApproxdiff(pair, ['--exact']);
    if (!ours.exact) throw new Error(`--exact stopped early on ${name}.`);
    verify(pair, ours, trueLcs(pair));
    const rival = measure([exactLcsProgram(), pair.a, pair.b]);
    return { task: `\`--exact\` on \`${name}\``, ours, rivalName: '`exact-lcs.cpp`', rival, maxRatio: 1 / 4 };
  });
}

function targetsOf(each: Race): Target[] {
  const { task, ours, rivalName, maxRatio, maxBytes } = each;
  const ofTime = {
    goal: `${task} in at most ${times(maxRatio)} the time of ${rivalName}`,
    met: ratioOf(each) <= maxRatio,
    measured: times(ratioOf(each)),
  };
  if (maxBytes === undefined || ours.peakBytes === undefined) return [ofTime];
  const goal = `${task} in at most ${megabytes(maxBytes)}`;
  return [ofTime, { goal, met: ours.peakBytes <= maxBytes, measured: megabytes(ours.peakBytes) }];
}
