// npm run bench: prints Markdown on standard output and progress on standard error.
import { cpus, totalmem } from 'node:os';
import { InvalidArgumentError, program } from 'commander';
import { build, runScript } from '../project';
import { formatReport, integer } from './markdown';
import { type CorpusOptions, FULL_SIZE, PAIR_NAMES } from './pairs';
import { availablePeers } from './peers';
import type { Suite } from './suite';
import { algorithms } from './suites/algorithms';
import { alignment } from './suites/alignment';
import { curve } from './suites/curve';
import { editor } from './suites/editor';
import { estimate } from './suites/estimate';
import { failures } from './suites/failures';
import { findings } from './suites/findings';
import { folders } from './suites/folders';
import { giant } from './suites/giant';
import { kinds } from './suites/kinds';
import { load } from './suites/load';
import { logs } from './suites/logs';
import { nearest } from './suites/nearest';
import { order } from './suites/order';
import { scale } from './suites/scale';
import { speed } from './suites/speed';
import { structure } from './suites/structure';
import { typing } from './suites/typing';

const SUITES: Record<string, Suite> = {
  alignment,
  kinds,
  load,
  speed,
  algorithms,
  logs,
  failures,
  findings,
  nearest,
  folders,
  structure,
  order,
  estimate,
  editor,
  typing,
  scale,
  curve,
  giant,
};

/** These take hours and tens of gigabytes the first time, so they run only when they are named. */
const LONG_SUITES = ['scale', 'curve', 'giant'];
const USUAL_SUITES = Object.keys(SUITES).filter((name) => !LONG_SUITES.includes(name));

interface Flags extends CorpusOptions {
  suite: string[];
  only?: string[];
  cidiff?: string;
  peers: boolean;
}

function namesFrom(known: string[]): (text: string) => string[] {
  return (text) => {
    const names = text.split(',');
    if (names.every((name) => known.includes(name))) return names;
    throw new InvalidArgumentError(`Choose from ${known.join(', ')}.`);
  };
}

function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above zero.');
}

function describeRun({ lines, seed }: CorpusOptions): string {
  const machine = `${cpus().length} × ${cpus()[0]?.model.trim()}, ${integer(totalmem() / 2 ** 30)} GiB`;
  return `${integer(lines)} lines, seed ${seed}. ${machine}, ${process.platform}, Node ${process.versions.node}.`;
}

runScript(async () => {
  const { suite, peers, ...options } = program
    .name('npm run bench --')
    .option('--suite <names>', 'suites to run, with commas', namesFrom(Object.keys(SUITES)), USUAL_SUITES)
    .option('--only <pairs>', `pairs to run, with commas: ${PAIR_NAMES.join(', ')}`, namesFrom(PAIR_NAMES))
    .option('--lines <count>', 'lines in a generated pair', positiveInteger, FULL_SIZE)
    .option('--seed <number>', 'seed of the generators', positiveInteger, 1)
    .option('--cidiff <path>', 'a clone of labri-progress/cidiff, for the suite failures')
    .option('--no-peers', 'leave out the other diff programs')
    .parse()
    .opts<Flags>();

  build();
  // Packaging the extension logs, and that is no part of the report.
  console.log = console.info = console.error;
  process.stdout.write(`# Benchmark\n\n${describeRun(options)}\n\n`);
  const suiteOptions = { ...options, peers: peers ? availablePeers() : [] };
  for (const name of suite) {
    const report = await SUITES[name](suiteOptions);
    process.stdout.write(`${formatReport(name, report)}\n`);
    if (report.targets.some(({ met }) => met === false)) process.exitCode = 1;
  }
});
