import assert from 'node:assert/strict';
import fc from 'fast-check';
import { findMoves, MoveIndex } from '../../../../src/comparison/changes/moves';
import { SIDE_NAMES } from '../../../../src/text/sides';
import { Budget } from '../../../../src/lcs/budget';
import { aligned, distinct, requests } from '../aligned';

function movesOf(a: number[], b: number[], budget = new Budget()) {
  const { problem, hunks } = aligned(a, b);
  return findMoves(problem, hunks, budget);
}

const move = (lines: number[], from: number, length: number, to: number) =>
  lines.toSpliced(from, length).toSpliced(to, 0, ...lines.slice(from, from + length));

describe('moved blocks', () => {
  const lines = distinct(0, 1000);

  it('are found from three lines up', () => {
    assert.deepEqual(movesOf(lines, move(lines, 10, 300, 600)), [{ a: 10, b: 600, length: 300 }]);
    assert.deepEqual(movesOf(lines, move(lines, 997, 3, 0)), [{ a: 997, b: 0, length: 3 }]);
    assert.deepEqual(movesOf(lines, move(lines, 10, 2, 600)), []);
  });

  it('are found among repetitive lines', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const log = requests(5000, seed);
      const moves = movesOf(log, move(log, 1000, 150, 4000));
      assert.equal(moves.length, 1, `seed ${seed}`);
      assert.equal(moves[0].b - moves[0].a, 3000);
      assert.ok(Math.abs(moves[0].a - 1000) < 20 && Math.abs(moves[0].length - 150) < 30, JSON.stringify(moves));
    }
  });

  it('are not seen in chance repeats', () => {
    for (let seed = 1; seed <= 10; seed++) assert.deepEqual(movesOf(requests(5000, seed), requests(5000, -seed)), []);
  });

  it('are given up when the budget ends', () => {
    assert.deepEqual(movesOf(lines, move(lines, 10, 300, 600), new Budget({ work: 100 })), []);
  });

  it('hold equal lines, and each line finds the one move that it is in', () => {
    const edits = fc.array(fc.tuple(fc.nat(300), fc.nat(60), fc.nat(300)), { maxLength: 6 });
    fc.assert(
      fc.property(fc.constantFrom(distinct(0, 300), requests(300, 1)), edits, (a, steps) => {
        const b = steps.reduce((moved, step) => move(moved, ...step), a);
        const moves = movesOf(a, b);
        const index = new MoveIndex(moves);
        for (const each of moves)
          assert.deepEqual(a.slice(each.a, each.a + each.length), b.slice(each.b, each.b + each.length));
        for (const side of SIDE_NAMES) {
          for (const line of a.keys()) {
            const holding = moves.filter((each) => line >= each[side] && line < each[side] + each.length);
            assert.ok(holding.length <= 1);
            assert.equal(index.moveAt({ side, line }), holding[0]);
          }
        }
      }),
    );
  });
});
