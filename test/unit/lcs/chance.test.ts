import assert from 'node:assert/strict';
import { budgetFor } from '../../../src/comparison/budgetFor';
import { createAligner } from '../../../src/lcs/aligner';
import { significantMatches } from '../../../src/lcs/chance';
import { Random } from '../../../src/support/random';

function traffic(seed: number, length: number) {
  const random = new Random(seed);
  return Array.from({ length }, () => random.below(15));
}

function judge(a: number[], b: number[]) {
  const problem = { a: Int32Array.from(a), b: Int32Array.from(b), alphabetSize: Math.max(...a, ...b) + 1 };
  const all = createAligner(problem, { algorithm: 'auto', seed: 1 }).improve(budgetFor(problem, 'auto'));
  return { all, significant: significantMatches(problem, all) };
}

describe('significant matches', () => {
  it('are none in unrelated traffic', () => {
    for (const length of [100, 300, 5000])
      for (let seed = 1; seed <= 5; seed++)
        assert.equal(
          judge(traffic(seed, length), traffic(seed + 9, length)).significant.matched,
          0,
          `${length} ${seed}`,
        );
  });

  it('are all in an edited copy', () => {
    const a = traffic(1, 2000);
    const { all, significant } = judge(
      a,
      a.map((symbol, at) => (at % 5 === 0 ? 15 : symbol)),
    );
    assert.equal(significant, all);
  });

  it('are the shared start of runs that then part', () => {
    const [a, b] = [2, 3].map((seed) => [...traffic(1, 60), ...traffic(seed, 2000)]);
    const { matched } = judge(a, b).significant;
    assert.ok(matched >= 60 && matched < 130, String(matched));
  });

  it('include sparse rare lines that are in order', () => {
    const side = (own: number) => Array.from({ length: 1000 }, (_, at) => (at % 5 === 0 ? at + 2 : own));
    assert.equal(judge(side(0), side(1)).significant.matched, 200);
  });
});
