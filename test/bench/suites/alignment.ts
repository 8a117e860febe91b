// Quality, time and memory with default options, beside the peers.
import { type Answer, runApproxdiff, verify } from '../approxdiff';
import { integer, megabytes, milliseconds, percent, ratio, seconds } from '../markdown';
import type { Cost } from '../measure';
import { CORPUS_NAMES, FULL_SIZE, type Pair, preparePair, withoutNoise } from '../pairs';
import type { Peer } from '../peers';
import { type Report, type SuiteOptions, type Table, type Target, worstCase } from '../suite';
import { relative, trueLcs } from '../trueLcs';

/** About what the default budget takes at a million lines. */
const ALIGNING_MILLISECONDS = 1000;

const TIGHTLY_BOUNDED = ['near', 'moved', 'compiler'];

type Run = Cost & { matched: number };

interface Result {
  name: string;
  lcs: number;
  ours: Answer & Run;
  /** Undefined for one that crashed. */
  peers: (Run | undefined)[];
}

export function alignment(options: SuiteOptions): Report {
  const results = (options.only ?? CORPUS_NAMES).map((name) => runPair(name, options));
  const sideBySide = (title: string, cell: (run: Run, result: Result) => string): Table => ({
    title,
    header: ['Pair', 'approxdiff', ...options.peers.map((peer) => peer.name)],
    rows: results.map((result) => [
      result.name,
      ...[result.ours, ...result.peers].map((run) => (run ? cell(run, result) : 'crashed')),
    ]),
  });
  const tables = [
    sideBySide('Quality: lines matched ÷ true LCS', (run, { lcs }) => percent(relative(run.matched, lcs))),
    sideBySide('Time of the whole process', (run) => seconds(run.seconds)),
    sideBySide('Peak memory', (run) => megabytes(run.peakBytes)),
    details(results),
  ];
  return { tables, targets: targets(results, options) };
}

export function runPair(name: string, options: SuiteOptions): Result {
  const pair = preparePair(name, options);
  const plain = withoutNoise(pair, options);
  const truth = trueLcs(plain);
  console.error(`Measuring ${name}`);
  const ours = runApproxdiff(pair);
  const peers = options.peers.map((peer) => runPeer(peer, pair, truth.linesA));
  verify(plain, ours, truth);
  return { name, lcs: truth.lcs, ours, peers };
}

function runPeer(peer: Peer, pair: Pair, linesA: number): Run | undefined {
  try {
    const { removed, ...cost } = peer.run(pair);
    return { ...cost, matched: linesA - removed };
  } catch (error) {
    console.error(`${peer.name} crashed on ${pair.name}: ${error}`);
    return undefined;
  }
}

export const qualityOf = ({ ours, lcs }: Result) => relative(ours.matched, lcs);

export function details(results: Result[]): Table {
  return {
    title: 'approxdiff in detail',
    header: ['Pair', 'True LCS', 'Quality', 'Upper bound ÷ true LCS', 'Proven exact', 'Reading', 'Aligning'],
    rows: results.map(({ name, lcs, ours }) => [
      name,
      integer(lcs),
      percent(relative(ours.matched, lcs)),
      ratio(relative(ours.upperBound, lcs)),
      ours.exact ? 'yes' : 'no',
      milliseconds(ours.milliseconds.reading),
      milliseconds(ours.milliseconds.aligning),
    ]),
  };
}

function targets(results: Result[], { lines, peers }: SuiteOptions): Target[] {
  // `compiler` has a size of its own, and `service` a time limit of its own in the logs suite.
  const millionLines = results.filter(({ name }) => lines === FULL_SIZE && !['compiler', 'service'].includes(name));
  const git = peers.findIndex(({ name }) => name === 'git');
  const besideGit = results.filter(
    ({ name }) => lines === FULL_SIZE && git >= 0 && !['near', 'compiler'].includes(name),
  );
  return [
    worstCase('At least 99.8% of the true LCS on every pair', results, {
      figure: qualityOf,
      show: percent,
      atLeast: 0.998,
    }),
    worstCase(
      `Upper bound within 1.01 on ${TIGHTLY_BOUNDED.join(', ')}`,
      results.filter(({ name }) => TIGHTLY_BOUNDED.includes(name)),
      {
        figure: ({ ours, lcs }) => relative(ours.upperBound, lcs),
        show: ratio,
        atMost: 1.01,
      },
    ),
    worstCase('Faster than git diff or within 1.5 s: time ÷ the larger of those', besideGit, {
      figure: ({ ours, peers }) => ours.seconds / Math.max(peers[git]?.seconds ?? 0, 1.5),
      show: ratio,
      atMost: 1,
    }),
    worstCase('Under 2.5 s for the whole process on each million-line pair', millionLines, {
      figure: ({ ours }) => ours.seconds,
      show: seconds,
      atMost: 2.5,
    }),
    worstCase('The budget overrun by no more than 20%', results, {
      figure: ({ ours }) => ours.milliseconds.aligning,
      show: milliseconds,
      atMost: ALIGNING_MILLISECONDS * 1.2,
    }),
  ];
}
