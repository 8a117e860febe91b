import assert from 'node:assert/strict';
import { LINE_END } from '../../../../src/comparison/rows/selection';
import { moveHead } from '../../../../src/view/selection/keyboard';

describe('Shift and a key', () => {
  const move = (line: number, column: number, key: string) =>
    Object.values(moveHead({ line, column }, key, { lineCount: 10, pageLines: 4, cell: { text: 'a😀' } }) ?? {});

  it('go by whole characters, and on to the next line', () => {
    assert.deepEqual(
      [move(3, 1, 'ArrowRight'), move(3, LINE_END, 'ArrowLeft')],
      [
        [3, 3],
        [3, 1],
      ],
    );
    assert.deepEqual(
      [move(3, 3, 'ArrowRight'), move(3, 0, 'ArrowLeft')],
      [
        [4, 0],
        [2, LINE_END],
      ],
    );
  });

  it('stop at the ends of the side', () => {
    assert.deepEqual([move(0, 1, 'ArrowUp'), move(8, 1, 'PageDown'), move(1, 1, 'x')], [[0, 0], [9, LINE_END], []]);
  });
});
