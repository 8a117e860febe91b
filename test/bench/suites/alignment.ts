// Quality, time and memory with default options, beside the peers.
import { DEFAULT_BUDGET_MILLISECONDS } from '../../../src/lcs/choices';
import { type Answer, runApproxdiff, verify } from '../approxdiff';
import { integer, megabytes, milliseconds, percent, ratio, seconds } from '../markdown';
import type { Cost } from '../measure';
import { FULL_SIZE, preparePair, withoutNoise } from '../pairs';
import { type Report, type SuiteOptions, type Table, type Target, worstCase } from '../suite';
import { relative, trueLcs } from '../trueLcs';

const PAIRS = ['near', 'moved', 'events', 'service', 'dense', 'unrelated', 'periodic', 'binary', 'excerpt', 'compiler'];

type Run = Cost & { matched: number };

interface Result {
  name: string;
  lcs: number;
  ours: Answer & Run;
  peers: Run[];
}

export function alignment(options: SuiteOptions): Report {
  const results = (options.only ?? PAIRS).map((name) => runPair(name, options));
  const sideBySide = (title: string, cell: (run: Run, result: Result) => string): Table => ({
    title,
    header: ['Pair', 'approxdiff', ...options.peers.map((peer) => peer.name)],
    rows: results.map((result) => [result.name, ...[result.ours, ...result.peers].map((run) => cell(run, result))]),
  });
  const tables = [
    sideBySide('Quality: lines matched ÷ true LCS', (run, { lcs }) => percent(relative(run.matched, lcs))),
    sideBySide('Time of the whole process', (run) => seconds(run.seconds)),
    sideBySide('Peak memory', (run) => megabytes(run.peakBytes)),
    details(results),
  ];
  return { tables, targets: targets(results, options.lines) };
}

function runPair(name: string, options: SuiteOptions): Result {
  const pair = preparePair(name, options);
  const plain = withoutNoise(pair, options);
  const truth = trueLcs(plain);
  console.error(`Measuring ${name}`);
  const ours = runApproxdiff(pair);
  const peers = options.peers.map((peer) => {
    const { removed, ...cost } = peer.run(pair);
    return { ...cost, matched: truth.linesA - removed };
  });
  verify(plain, ours, truth);
  return { name, lcs: truth.lcs, ours, peers };
}

function details(results: Result[]): Table {
  return {
    title: 'approxdiff in detail',
    header: ['Pair', 'True LCS', 'Matched', 'Upper bound ÷ true LCS', 'Proven exact', 'Reading', 'Aligning'],
    rows: results.map(({ name, lcs, ours }) => [
      name,
      integer(lcs),
      integer(ours.matched),
      ratio(relative(ours.upperBound, lcs)),
      ours.exact ? 'yes' : 'no',
      milliseconds(ours.milliseconds.reading),
      milliseconds(ours.milliseconds.aligning),
    ]),
  };
}

function targets(results: Result[], lines: number): Target[] {
  // `compiler` has a size of its own, and `service` a time limit of its own in the logs suite.
  const millionLines = results.filter(({ name }) => lines === FULL_SIZE && !['compiler', 'service'].includes(name));
  return [
    worstCase('At least 99% of the true LCS on every pair', results, {
      figure: ({ ours, lcs }) => relative(ours.matched, lcs),
      show: percent,
      atLeast: 0.99,
    }),
    worstCase('Under 2.5 s for the whole process on each million-line pair', millionLines, {
      figure: ({ ours }) => ours.seconds,
      show: seconds,
      atMost: 2.5,
    }),
    worstCase('The budget overrun by no more than 20%', results, {
      figure: ({ ours }) => ours.milliseconds.aligning,
      show: milliseconds,
      atMost: DEFAULT_BUDGET_MILLISECONDS * 1.2,
    }),
  ];
}
