// Huge pairs: quality and time by default and under a short limit on the clock, at several multiples of `--lines`.
import { runApproxdiff, verify } from '../approxdiff';
import { CORPUS } from '../corpus/generators';
import { LOG_KINDS } from '../corpus/logKinds';
import { integer, megabytes, milliseconds, percent, ratio } from '../markdown';
import { FULL_SIZE, preparePair, withoutNoise } from '../pairs';
import { type Report, type SuiteOptions, type Table, worstCase } from '../suite';
import { exactLcs, relative, trueLcs } from '../trueLcs';

const MULTIPLES = [1, 4, 10];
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
  const names = options.only ?? Object.keys({ ...CORPUS, ...LOG_KINDS });
  const sizes = MULTIPLES.map((multiple) => ({ ...options, lines: options.lines * multiple }));
  const largest = sizes[sizes.length - 1];
  const byDefault = sizes.map((size) => names.map((name) => runPair(name, size)));
  const short = names.map((name) => runPair(name, largest, ['--budget', String(SHORT_BUDGET_MILLISECONDS)]));
  const shifted = runShifted(largest);

  const table: Table = {
    title: 'Quality, and the time to align',
    header: ['Pair', ...sizes.map(({ lines }) => `${integer(lines)} lines`), `--budget ${SHORT_BUDGET_MILLISECONDS}`],
    rows: names.map((name, index) => [
      name,
      ...[...byDefault, short].map((runs) => `${percent(runs[index].quality)}, ${milliseconds(runs[index].aligning)}`),
    ]),
  };
  const quality = { figure: ({ quality }: Run) => quality, show: percent };
  const targets = [
    worstCase('At least 99.5% of the true LCS by default', byDefault.flat(), { ...quality, atLeast: 0.995 }),
    worstCase('Aligning within 1.2 s, or 0.6 s for each million lines: time ÷ that', byDefault.flat(), {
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
  const lcs = options.lines > FULL_SIZE ? exactLcs(plain) : trueLcs(plain).lcs;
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
