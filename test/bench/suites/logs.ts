// Two runs of one program, whose logs differ on every line, with default options.
import { distPath } from '../../../src/dist';
import { runApproxdiff, verify } from '../approxdiff';
import { readLines } from '../lines';
import { integer, megabytes, percent, seconds } from '../markdown';
import { type Cost, measure } from '../measure';
import { FULL_SIZE, type Pair, preparePair, withoutNoise } from '../pairs';
import { canTrace, MISSING_FILE, repeatedRuns, runsWithMissingFile } from '../strace';
import { type Report, type SuiteOptions, type Table, type Target, worstCase } from '../suite';
import { trueLcs } from '../trueLcs';

const LISTING_MULTIPLE = 10;

interface Result extends Cost {
  name: string;
  lines: number;
  /** Lines matched, out of those that could be. */
  share: number;
}

export function logs(options: SuiteOptions): Report {
  const service = runService(options);
  const hasStrace = canTrace();
  if (!hasStrace) console.error('Leaving out strace: it is not installed, or may not trace.');
  const traces = hasStrace ? repeatedRuns().map(runTrace) : [];
  return {
    tables: [
      table('A service', 'Matched ÷ true LCS', [service]),
      table('One command, twice', 'Similarity', traces),
      listingsTable(options),
    ],
    targets: [
      ...serviceTargets(service, options.lines),
      worstCase('Two strace logs of one command at least 99.5% similar', traces, {
        figure: ({ share }) => share,
        show: percent,
        atLeast: 0.995,
      }),
      {
        goal: 'A missing file at the top of Messages',
        ...(hasStrace ? findMissingFile() : { measured: 'no strace' }),
      },
    ],
  };
}

function runService(options: SuiteOptions): Result {
  const pair = preparePair('service', options);
  const events = withoutNoise(pair, options);
  const truth = trueLcs(events);
  console.error(`Measuring ${pair.name}`);
  const answer = runApproxdiff(pair);
  verify(events, answer, truth);
  return { ...answer, name: pair.name, lines: truth.linesA, share: answer.matched / truth.lcs };
}

function listingsTable(options: SuiteOptions): Table {
  const lines = options.lines * LISTING_MULTIPLE;
  const { a, b } = preparePair('service', { ...options, lines });
  const rows = ['values', 'timing'].map((command) => {
    const cost = measure([process.execPath, distPath('cli.js'), command, a, b]);
    return [command, seconds(cost.seconds), megabytes(cost.peakBytes)];
  });
  return { title: `A service of ${integer(lines)} lines`, header: ['Command', 'Time', 'Peak memory'], rows };
}

function runTrace(pair: Pair): Result {
  console.error(`Measuring ${pair.name}`);
  const answer = runApproxdiff(pair);
  const [linesA, linesB] = [pair.a, pair.b].map((file) => readLines(file).length);
  return { ...answer, name: pair.name, lines: linesA, share: (2 * answer.matched) / (linesA + linesB) };
}

function findMissingFile(): Omit<Target, 'goal'> {
  const { a, b } = runsWithMissingFile();
  const { output } = measure([process.execPath, distPath('cli.js'), 'messages', a, b, '--format', 'json']);
  const top: string = JSON.parse(output.toString()).messages[0]?.example.text ?? 'no message';
  return { met: top.includes('ENOENT') && top.includes(MISSING_FILE), measured: `\`${top}\`` };
}

function table(title: string, shareTitle: string, results: Result[]): Table {
  return {
    title,
    header: ['Pair', 'Lines in A', shareTitle, 'Time', 'Peak memory'],
    rows: results.map((result) => [
      result.name,
      integer(result.lines),
      percent(result.share),
      seconds(result.seconds),
      megabytes(result.peakBytes),
    ]),
  };
}

function serviceTargets(service: Result, lines: number): Target[] {
  const millionLines = lines === FULL_SIZE ? [service] : [];
  const withMemory = millionLines.filter(({ peakBytes }) => peakBytes !== undefined);
  return [
    worstCase('`service` reaches 99% of the true LCS of `events`', [service], {
      figure: ({ share }) => share,
      show: percent,
      atLeast: 0.99,
    }),
    worstCase('Under 3 s for the whole process on a million lines', millionLines, {
      figure: (result) => result.seconds,
      show: seconds,
      atMost: 3,
    }),
    worstCase('Under 400 MB for the whole process on a million lines', withMemory, {
      figure: ({ peakBytes }) => peakBytes ?? Infinity,
      show: megabytes,
      atMost: 400e6,
    }),
  ];
}
