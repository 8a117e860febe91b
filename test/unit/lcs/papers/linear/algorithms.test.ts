import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../../../../src/lcs/budget';
import { blockToBlock } from '../../../../../src/lcs/papers/linear/blockToBlock';
import { boundedSample, rootSample } from '../../../../../src/lcs/papers/linear/firstOccurrence';
import { lowFrequencies, splitByFrequency } from '../../../../../src/lcs/papers/linear/frequencySplit';
import { inBlocks } from '../../../../../src/lcs/papers/linear/linearLcs';
import { randomShifting, withoutShifting } from '../../../../../src/lcs/papers/linear/randomShifting';
import { reduce } from '../../../../../src/lcs/papers/linear/reduction';
import { sampledPairs } from '../../../../../src/lcs/papers/linear/sampledPairs';
import { Random } from '../../../../../src/support/random';
import { indexProblem } from '../../../../../src/lcs/sequences/occurrences';
import { Sampler } from '../../../../../src/lcs/sequences/sampling';
import { draw, randomProblem, range } from '../../problems';
import { assertValid, problemOf, smallProblems, textbookLcs } from '../../reference';

const n = 10_000;
const root = 100;
const SEEDS = range(20);
/** The bounds hold in expectation, and the mean over a few seeds may fall a little short. */
const TOLERANCE = 0.9;

const indexed = (problem) => indexProblem(problem, new Budget());

function meanMatched(problem, algorithm) {
  const input = indexed(problem);
  const results = SEEDS.map((seed) => algorithm(input, new Budget(), new Random(seed)));
  for (const result of results) assertValid(problem, result);
  return results.reduce((sum, { matched }) => sum + matched, 0) / results.length;
}

function assertMean(problem, algorithm, least, most = Infinity) {
  const mean = meanMatched(problem, algorithm);
  assert.ok(mean >= least * TOLERANCE && mean * TOLERANCE <= most, `${mean} is outside ${least} to ${most}`);
}

/** Each block is half its own symbol and half lines that match nothing: L = n/2, and one symbol gives 50. */
function repeatsWithinBlocks() {
  const side = (parity, filler) => range(n).map((at) => (at % 2 === parity ? Math.floor(at / root) : filler));
  return problemOf(side(0, root), side(1, root + 1));
}

/** Both sides are the same blocks, each a random permutation of √n symbols: L = n. */
function permutationBlocks() {
  const random = new Random(5);
  const shuffled = () => {
    const keys = range(root).map(() => random.next());
    return range(root).sort((x, y) => keys[x] - keys[y]);
  };
  const side = range(root).flatMap(shuffled);
  return problemOf(side, side);
}

describe('the linear-time algorithms, each in its regime', () => {
  it('Algorithm 0 finds the LCS of its sample and the other side', () => {
    fc.assert(
      fc.property(smallProblems, fc.integer(), (problem, seed) => {
        const { a, b } = problem;
        const sampler = new Sampler(1 / Math.sqrt(Math.max(a.length, b.length)), new Random(seed));
        const sample = [];
        for (let at = sampler.skip(); at < a.length; at += 1 + sampler.skip()) sample.push(a[at]);
        const found = rootSample(indexed(problem), new Budget(), new Random(seed));
        assertValid(problem, found);
        assert.equal(found.matched, textbookLcs(problemOf(sample, b)));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('Algorithm 0 reaches L/√n', () => {
    assertMean(problemOf(range(n), range(n)), rootSample, n / root, n / root);
  });

  it('Algorithm 1 reaches √L on a short LCS, where Algorithm 0 does not', () => {
    const lcs = 400;
    const side = (filler) => range(n).map((at) => (at % (n / lcs) === 0 ? at : filler));
    const problem = problemOf(side(1), side(2));
    assertMean(problem, (input, budget, random) => boundedSample(input, lcs, budget, random), 0.9 * Math.sqrt(lcs));
    assert.ok(meanMatched(problem, rootSample) < Math.sqrt(lcs) / 2);
  });

  it('Algorithm 2 sorts symbols by their frequency on each side', () => {
    const side = (counts) => counts.flatMap((count, symbol) => range(count).map(() => symbol));
    const split = splitByFrequency(indexed(problemOf(side([3, 500, 7, 400]), side([2, 5, 600, 300]))), new Budget());
    const figures = [...split.low, split.high].map((part) => [part.matchingPairs, part.upperBound]);
    assert.deepEqual(figures.flat(), [6, 2, 2500, 5, 4200, 7, 120_000, 300]);
  });

  const algorithm2 = (input, budget, random) => lowFrequencies(splitByFrequency(input, budget), budget, random);

  it('Algorithm 2 reaches L·n/R when frequencies are low on both sides', () => {
    // 250 symbols, 40 times each: R = 40n.
    const side = range(n).map((at) => at % 250);
    assertMean(problemOf(side, side), algorithm2, n / 40, n / 2);
  });

  it('Algorithm 2 reaches L·n/R when they are low on one side only', () => {
    // 50 symbols, 200 times on one side and 20 on the other: R = 20n and L = 1000.
    const [often, seldom] = [n, 1000].map((length) => range(length).map((at) => at % 50));
    assertMean(problemOf(often, seldom), algorithm2, 1000 / 20);
    assertMean(problemOf(seldom, often), algorithm2, 1000 / 20);
  });

  it('Algorithm 3 follows a repeated symbol that changes from block to block', () => {
    // Each block on the diagonal draws its own symbol half the time.
    assertMean(repeatsWithinBlocks(), blockToBlock, n / 4, n / 4);
  });

  it('Algorithm 4 reaches n^(2/3) on blocks that are permutations', () => {
    assertMean(permutationBlocks(), randomShifting, n ** (2 / 3));
  });

  it('Algorithm 4 can meet every pair of blocks, for sides of any lengths', () => {
    for (const [aLength, bLength] of [
      [16, 16],
      [16, 7],
      [7, 16],
    ]) {
      for (const i of range(aLength).filter((at) => at % 3 === 0)) {
        for (const j of range(bLength).filter((at) => at % 3 === 0)) {
          const side = (length, only, filler) => range(length).map((at) => (at === only ? 0 : filler));
          assert.ok(meanMatched(problemOf(side(aLength, i, 1), side(bLength, j, 2)), randomShifting) > 0);
        }
      }
    }
  });

  it('Algorithm 4 with no shift spreads a small budget over the whole diagonal', () => {
    const { ranges, matched } = withoutShifting(problemOf(range(n), range(n)), new Budget({ work: 20_000 }));
    assert.ok(matched >= 1000 && matched < n / 4);
    assert.ok(ranges.at(-3) > 0.85 * n);
  });

  const algorithm5 = (alpha) => (input, budget, random) => sampledPairs(input, () => true, alpha, budget, random);

  it('Algorithm 5 keeps a pair with probability 1/α', () => {
    assertMean(problemOf(range(n), range(n)), algorithm5(8), n / 8, n / 8);
  });

  it('Algorithm 5 is exact at α = 1, and within α otherwise', () => {
    const problem = randomProblem(500, 20);
    const lcs = textbookLcs(problem);
    assert.equal(meanMatched(problem, algorithm5(1)), lcs);
    assertMean(problem, algorithm5(10), lcs / 10, lcs / 2);
  });

  it('Algorithm 6 beats √n on both kinds of block', () => {
    assertMean(repeatsWithinBlocks(), inBlocks, n / 4);
    assertMean(permutationBlocks(), inBlocks, n ** (2 / 3));
  });

  it('sampling loses only one factor of the rate where lines are rare, and stays small where they are not', () => {
    const rare = reduce(problemOf(range(n), range(n)), 200, new Budget({ work: 32_000 }), new Random(1));
    assert.ok(textbookLcs(rare) > 150 && rare.b.length < 250);
    const side = draw(n, 2, new Random(1));
    const frequent = reduce(problemOf(side, side), 200, new Budget({ work: 32_000 }), new Random(1));
    assert.ok(frequent.b.length > 0 && frequent.b.length < 500);
  });
});
