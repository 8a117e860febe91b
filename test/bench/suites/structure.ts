// What each kind of rectangle in the small-alphabet algorithm achieves on stretched runs.
import { Budget } from '../../../src/lcs/budget';
import { Random } from '../../../src/support/random';
import { nearlySquareBands } from '../../../src/lcs/papers/smallAlphabet/rectangles/nearlySquare';
import { smallAlphabetLcs } from '../../../src/lcs/papers/smallAlphabet/smallAlphabetLcs';
import { structureBands } from '../../../src/lcs/papers/smallAlphabet/rectangles/structure';
import { trivialBands } from '../../../src/lcs/papers/smallAlphabet/rectangles/trivial';
import { chainOf, STRETCH, stretchedRuns } from '../corpus/stretched';
import { integer, milliseconds, percent } from '../markdown';
import { type Report, type SuiteOptions, worstCase } from '../suite';

const RUNS = [1, 2, 3, 8];
const BUDGET_MILLISECONDS = 1000;

export function structure({ lines, seed }: SuiteOptions): Report {
  const results = RUNS.map((run) => measure(run, lines, seed));
  const table = {
    title: 'Stretched runs: lines matched ÷ true LCS, by kind of rectangle',
    header: ['Runs of A', 'Lines', 'Trivial', 'Trivial + square', 'Structure', 'Trivial + structure', 'All', 'Time'],
    rows: results.map(({ name, size, trivial, others, structural, filled, whole, elapsed }) => [
      name,
      size,
      ...[trivial, others, structural, filled, whole].map(percent),
      milliseconds(elapsed),
    ]),
  };
  const targets = [
    // With longer runs B has periods enough for only some rows, so trivial rectangles must fill the rest.
    worstCase('Structure rectangles alone match at least 90% on runs of 1', results.slice(0, 1), {
      figure: ({ structural }) => structural,
      show: percent,
      atLeast: 0.9,
    }),
    worstCase('Structure and trivial rectangles match at least 53%', results, {
      figure: ({ filled }) => filled,
      show: percent,
      atLeast: 0.53,
    }),
    worstCase('Trivial and nearly-square rectangles match at most 52%', results, {
      figure: ({ others }) => others,
      show: percent,
      atMost: 0.52,
    }),
  ];
  return { tables: [table], targets };
}

function measure(run: number, lines: number, seed: number) {
  const problem = stretchedRuns(lines / STRETCH, run, seed);
  const lcs = problem.a.length;
  const start = performance.now();
  const { matched } = smallAlphabetLcs(problem, new Budget({ milliseconds: BUDGET_MILLISECONDS }), new Random(seed));
  return {
    elapsed: performance.now() - start,
    name: `about ${run}`,
    size: `${integer(lcs)} × ${integer(problem.b.length)}`,
    trivial: chainOf(problem, [trivialBands]).length / lcs,
    others: chainOf(problem, [trivialBands, nearlySquareBands]).length / lcs,
    structural: chainOf(problem, [structureBands]).length / lcs,
    filled: chainOf(problem, [trivialBands, structureBands]).length / lcs,
    whole: matched / lcs,
  };
}
