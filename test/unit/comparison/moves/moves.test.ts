import assert from 'node:assert/strict';
import fc from 'fast-check';
import { hunkAt, hunkCount, linesOf, listHunks, type Hunk } from '../../../../src/comparison/changes/hunks';
import { findMoves } from '../../../../src/comparison/moves/findMoves';
import { moveHolding, packMoves } from '../../../../src/comparison/moves/moves';
import { SIDE_NAMES } from '../../../../src/text/sides';
import { Random } from '../../../../src/support/random';
import { Budget } from '../../../../src/lcs/budget';
import { problemOf } from '../../lcs/reference';
import { aligned, distinct, requests } from '../aligned';

function movesOf(a: number[], b: number[], budget = new Budget()) {
  const { problem, hunks } = aligned(a, b);
  return findMoves(problem, hunks, budget);
}

const move = (lines: number[], from: number, length: number, to: number) =>
  lines.toSpliced(from, length).toSpliced(to, 0, ...lines.slice(from, from + length));

const blocksOf = (a: number[], b: number[], budget?: Budget) => [...movesOf(a, b, budget).blocks];

describe('moved blocks', () => {
  const lines = distinct(0, 1000);

  it('are found from three lines up', () => {
    assert.deepEqual(blocksOf(lines, move(lines, 10, 300, 600)), [10, 310, 600, 900]);
    assert.deepEqual(blocksOf(lines, move(lines, 997, 3, 0)), [997, 1000, 0, 3]);
    assert.deepEqual(blocksOf(lines, move(lines, 10, 2, 600)), []);
  });

  it('are found among repetitive lines', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const log = requests(5000, seed);
      const [{ aStart, aEnd, bStart }, ...others] = listHunks(movesOf(log, move(log, 1000, 150, 4000)).blocks);
      assert.deepEqual(others, [], `seed ${seed}`);
      assert.ok(Math.abs(aStart - 1000) < 20 && Math.abs(aEnd - 1150) < 20 && Math.abs(bStart - 4000) < 20);
    }
  });

  it('are found when they are a few rare lines, and most changed lines are common', () => {
    const random = new Random(1);
    const common = Array.from({ length: 900 }, () => random.below(49));
    const rare = distinct(100, 7);
    const blocks = blocksOf(common.toSpliced(20, 0, ...rare), common.slice(0, 700).toSpliced(300, 0, ...rare));
    assert.deepEqual(blocks, [20, 27, 300, 307]);
  });

  it('are joined across edits, and every equal line between those is moved', () => {
    const edited = distinct(0, 300).flatMap(
      (line) => ({ 8: [], 10: [2000 + line], 13: [3000, line] })[line % 20] ?? line,
    );
    const { equal, blocks } = movesOf(lines, [...distinct(300, 700), ...edited]);
    assert.deepEqual([...blocks], [0, 300, 700, 1000]);
    assert.equal(
      listHunks(equal).reduce((sum, { aStart, aEnd }) => sum + aEnd - aStart, 0),
      270,
    );
  });

  it('are joined across a wide gap only if they are long, and never against the order of B', () => {
    const count = (length: number, a: number, b: number) =>
      hunkCount(
        packMoves([
          { a: 0, b: 5000, length },
          { a, b, length },
        ]).blocks,
      );
    assert.deepEqual([count(1000, 1100, 6000), count(100, 200, 5100), count(1000, 1000, 3000)], [1, 2, 2]);
  });

  it('are found whole when far more lines have changed than are sampled', () => {
    const [length, count] = [5000, 40];
    const a = distinct(0, 3 * length * count);
    const [moved, stays] = [length * count, 2 * length * count];
    const blocks = distinct(0, count).map((block) => distinct(block * length, length));
    const edited = blocks.reverse().flatMap((block) => block.map((line) => (line % 25 === 12 ? a.length : line)));
    const problem = problemOf(a, [...a.slice(moved), ...edited]);
    const hunks = Int32Array.of(0, moved, 0, 0, a.length, a.length, stays, a.length);
    assert.deepEqual(
      listHunks(findMoves(problem, hunks, new Budget()).blocks).map(({ aStart, aEnd }) => aEnd - aStart),
      new Array(count).fill(length),
    );
  });

  it('are not seen in chance repeats', () => {
    for (let seed = 1; seed <= 10; seed++) assert.deepEqual(blocksOf(requests(5000, seed), requests(5000, -seed)), []);
  });

  it('are not seen in what an approximate alignment has missed', () => {
    const missed = Int32Array.of(100, 400, 100, 400);
    assert.equal(findMoves(problemOf(lines, lines), missed, new Budget()).equal.length, 0);
  });

  it('are given up when the budget ends', () => {
    assert.deepEqual(blocksOf(lines, move(lines, 10, 300, 600), new Budget({ work: 100 })), []);
  });

  it('hold equal lines, and each line finds the one move that it is in, and its block', () => {
    const edits = fc.array(fc.tuple(fc.nat(300), fc.nat(60), fc.nat(300)), { maxLength: 6 });
    fc.assert(
      fc.property(fc.constantFrom(distinct(0, 300), requests(300, 1)), edits, (a, steps) => {
        const b = steps.reduce((moved, step) => move(moved, ...step), a);
        const moves = movesOf(a, b);
        const equal = listHunks(moves.equal);
        for (const { aStart, aEnd, bStart, bEnd } of equal)
          assert.deepEqual(a.slice(aStart, aEnd), b.slice(bStart, bEnd));
        for (const side of SIDE_NAMES) {
          for (const line of a.keys()) {
            const holds = (span: Hunk) => line >= linesOf(span, side).start && line < linesOf(span, side).endExclusive;
            const found = moveHolding(moves, { side, line });
            const spans = found
              ? [{ aStart: found.a, aEnd: found.a + found.length, bStart: found.b, bEnd: found.b + found.length }]
              : [];
            assert.deepEqual(spans, equal.filter(holds));
            assert.ok(!found || holds(hunkAt(moves.blocks, found.block)));
          }
        }
      }),
    );
  });
});
