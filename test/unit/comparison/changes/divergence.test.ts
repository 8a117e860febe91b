import assert from 'node:assert/strict';
import { firstDivergence } from '../../../../src/comparison/changes/divergence';
import { aligned, distinct, requests } from '../aligned';

const divergesAt = (a: number[], b: number[]) => firstDivergence(aligned(a, b).hunks, a.length)?.a;
const scatter = (lines: number[], every = 50) => lines.map((line, at) => (at % every === 7 ? 90_000 + at : line));

describe('the first divergence', () => {
  const run = distinct(0, 3000);

  it('is missing when the runs are equal or differ here and there', () => {
    assert.equal(divergesAt([], []), undefined);
    assert.equal(divergesAt(run, run), undefined);
    assert.equal(divergesAt(run, scatter(run)), undefined);
    assert.equal(divergesAt(run, scatter(run, 10)), undefined);
    assert.equal(divergesAt(run, run.with(-1, 5000)), undefined);
  });

  it('is missing when the runs come together again', () => {
    assert.equal(divergesAt(run, run.toSpliced(2500, 0, ...distinct(5000, 4000))), undefined);
    assert.equal(divergesAt(distinct(0, 40), distinct(0, 40).toSpliced(10, 10, ...distinct(100, 10))), undefined);
  });

  it('lies past scattered changes and an inserted block, in spite of a shared shutdown', () => {
    const bad = scatter(run).toSpliced(2000, 980, ...distinct(5000, 300));
    assert.equal(divergesAt(run, bad), 2000);
    assert.equal(divergesAt(run, bad.toSpliced(500, 0, ...distinct(10_000, 4000))), 2000);
  });

  it('is where one run stops', () => {
    assert.equal(divergesAt(run, scatter(run).slice(0, 2990)), 2990);
    assert.equal(divergesAt(run.slice(0, 100), run), 100);
  });

  it('is the start for unrelated runs', () => {
    assert.equal(divergesAt(run, distinct(5000, 100)), 0);
  });

  it('is found among repetitive lines that go on matching by chance', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const good = requests(4000, seed);
      const line = divergesAt(good, [...scatter(good.slice(0, 2500)), ...requests(1500, -seed)]);
      assert.ok(line !== undefined && Math.abs(line - 2500) < 50, `seed ${seed}: ${line}`);
    }
  });
});
