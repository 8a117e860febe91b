// Each named algorithm's own quality and time beside `auto`, and how the work of `linear` grows.
import { Budget } from '../../../src/lcs/budget';
import { ALGORITHM_NAMES } from '../../../src/lcs/choices';
import { linearLcs } from '../../../src/lcs/papers/linear/linearLcs';
import { Random } from '../../../src/support/random';
import { type Answer, runApproxdiff, verify } from '../approxdiff';
import { generate, GENERATORS } from '../corpus/generators';
import { integer, milliseconds, percent, ratio } from '../markdown';
import { CORPUS_NAMES, preparePair, withoutNoise } from '../pairs';
import { type Report, type SuiteOptions, type Table, worstCase } from '../suite';
import { relative, trueLcs } from '../trueLcs';

/** The three lengths, as shares of `--lines`. */
const SCALES = [1 / 16, 1 / 4, 1];

/** Room for a logarithm. */
const MAX_EXPONENT = 1.15;

interface Result {
  name: string;
  lcs: number;
  answers: Answer[];
}

interface Growth {
  name: string;
  workPerLine: number[];
  /** The e for which work grows as length^e, from the shortest pair to the longest. */
  exponent: number;
}

export function algorithms(options: SuiteOptions): Report {
  const names = options.only ?? CORPUS_NAMES;
  const results = names.map((name) => runPair(name, options));
  const sideBySide = (title: string, cell: (answer: Answer, lcs: number) => string): Table => ({
    title,
    header: ['Pair', ...ALGORITHM_NAMES],
    rows: results.map(({ name, lcs, answers }) => [name, ...answers.map((answer) => cell(answer, lcs))]),
  });
  const lengths = SCALES.map((scale) => Math.ceil(options.lines * scale));
  const growths = names.filter((name) => name in GENERATORS).map((name) => measureGrowth(name, lengths, options.seed));
  return {
    tables: [
      sideBySide('Quality: lines matched ÷ true LCS', ({ matched }, lcs) => percent(relative(matched, lcs))),
      sideBySide('Time to align, within the default budget', (answer) => milliseconds(answer.milliseconds.aligning)),
      growthTable(growths, lengths),
    ],
    targets: [
      worstCase(`The work of linear grows no faster than n^${MAX_EXPONENT}`, growths, {
        figure: ({ exponent }) => exponent,
        show: ratio,
        atMost: MAX_EXPONENT,
      }),
    ],
  };
}

function runPair(name: string, options: SuiteOptions): Result {
  const pair = preparePair(name, options);
  const plain = withoutNoise(pair, options);
  const truth = trueLcs(plain);
  console.error(`Measuring ${name}`);
  const answers = ALGORITHM_NAMES.map((algorithm) => runApproxdiff(pair, ['--algorithm', algorithm]));
  for (const answer of answers) verify(plain, answer, truth);
  return { name, lcs: truth.lcs, answers };
}

/** With no limit, so that it is the algorithm and not the budget that bounds the work. */
function measureGrowth(name: string, lengths: number[], seed: number): Growth {
  const runs = lengths.map((length) => {
    const { a, b } = generate(name, length, seed);
    const alphabetSize = a.concat(b).reduce((largest, symbol) => Math.max(largest, symbol), 0) + 1;
    const budget = new Budget();
    linearLcs({ a: Int32Array.from(a), b: Int32Array.from(b), alphabetSize }, budget, new Random(seed));
    return { lines: a.length + b.length, work: budget.spent };
  });
  const [first, last] = [runs[0], runs[runs.length - 1]];
  const exponent = Math.log(last.work / first.work) / Math.log(last.lines / first.lines);
  return { name, workPerLine: runs.map(({ lines, work }) => work / lines), exponent };
}

function growthTable(growths: Growth[], lengths: number[]): Table {
  return {
    title: 'Work of linear for each line, with no budget',
    header: ['Pair', ...lengths.map((length) => `${integer(length)} lines`), 'Exponent'],
    rows: growths.map(({ name, workPerLine, exponent }) => [
      name,
      ...workPerLine.map((work) => work.toFixed(1)),
      ratio(exponent),
    ]),
  };
}
