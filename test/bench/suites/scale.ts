// Huge pairs: quality and time by default and under a short limit on the clock.
import { runApproxdiff, verify } from '../approxdiff';
import { integer, megabytes, milliseconds, percent, ratio } from '../markdown';
import { preparePair, withoutNoise } from '../pairs';
import { type Report, type SuiteOptions, type Table, worstCase } from '../suite';
import { relative, trueLcs } from '../trueLcs';

const LARGEST_MULTIPLE = 10;
/** The pairs, each with the multiple of `--lines` at which its true LCS takes minutes and not hours. */
const MULTIPLES: Record<string, number> = {
  near: 10,
  moved: 10,
  events: 10,
  service: 10,
  excerpt: 10,
  dense: 10,
  unrelated: 4,
  interleaved: 4,
  misleading: 4,
  phases: 4,
};
const SHORT_BUDGET_MILLISECONDS = 1000;

interface Run {
  name: string;
  quality: number;
  aligning: number;
  /** Of the longer side. */
  lines: number;
}

const allowedMilliseconds = ({ lines }: Run) => Math.max(1200, (600 * lines) / 1e6);

export function scale(options: SuiteOptions): Report {
  const names = options.only ?? Object.keys(MULTIPLES);
  const sized = (name: string) => ({ ...options, lines: options.lines * (MULTIPLES[name] ?? LARGEST_MULTIPLE) });
  const byDefault = names.map((name) => runPair(name, sized(name)));
  const short = names.map((name) => runPair(name, sized(name), ['--budget', String(SHORT_BUDGET_MILLISECONDS)]));
  const largest = sized('shifted');
  const shifted = runShifted(largest);

  const table: Table = {
    title: 'Quality, and the time to align',
    header: ['Pair', 'Lines', 'By default', `--budget ${SHORT_BUDGET_MILLISECONDS}`],
    rows: names.map((name, index) => [
      name,
      integer(sized(name).lines),
      ...[byDefault, short].map((runs) => `${percent(runs[index].quality)}, ${milliseconds(runs[index].aligning)}`),
    ]),
  };
  const quality = { figure: ({ quality }: Run) => quality, show: percent };
  const targets = [
    worstCase('At least 99.5% of the true LCS by default', byDefault, { ...quality, atLeast: 0.995 }),
    worstCase('Aligning within 1.2 s, or 0.6 s for each million lines: time ÷ that', byDefault, {
      figure: (run) => run.aligning / allowedMilliseconds(run),
      show: ratio,
      atMost: 1,
    }),
    worstCase('At least 90% under the short budget', short, { ...quality, atLeast: 0.9 }),
    worstCase('The short budget overrun by at most 20%', short, {
      figure: ({ aligning }) => aligning,
      show: milliseconds,
      atMost: 1.2 * SHORT_BUDGET_MILLISECONDS,
    }),
    {
      goal: 'The shifted pair matches at least 30% of its lines',
      met: shifted.matched >= 0.3 * largest.lines,
      measured: `${integer(shifted.matched)} in ${milliseconds(shifted.milliseconds.aligning)}, ${megabytes(shifted.peakBytes)}`,
    },
  ];
  return { tables: [table], targets };
}

export function runPair(name: string, options: SuiteOptions, flags: string[] = []): Run {
  const pair = preparePair(name, options);
  const plain = withoutNoise(pair, options);
  const { lcs } = trueLcs(plain);
  const answer = runApproxdiff(pair, flags);
  verify(plain, answer, { lcs });
  const run = {
    name: `${name} at ${integer(options.lines)}`,
    quality: relative(answer.matched, lcs),
    aligning: answer.milliseconds.aligning,
    lines: Math.max(answer.linesA, answer.linesB),
  };
  console.error(`Measured ${[run.name, ...flags].join(' ')}: ${percent(run.quality)}, ${milliseconds(run.aligning)}`);
  return run;
}

function runShifted(options: SuiteOptions) {
  const pair = preparePair('shifted', options);
  const answer = runApproxdiff(pair);
  verify(pair, answer, { lcs: answer.matched });
  return answer;
}
