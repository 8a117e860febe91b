import assert from 'node:assert/strict';
import { LINE_END, MAX_COPIED_MEGABYTES, textOf } from '../../../../src/comparison/rows/selection';
import { readPair } from '../../../../src/comparison/readPair';
import { inMemory } from '../../text/reference';

/** Takes the line and column of the start, and then of the end. */
async function copier(text: string) {
  const { a } = await readPair(inMemory('a', Buffer.from(text)), inMemory('b', ''), {});
  return (line: number, column: number, endLine: number, endColumn: number) =>
    textOf(a, { side: 'a', start: { line, column }, end: { line: endLine, column: endColumn } });
}

describe('selected text', () => {
  it('has the line ends of the file, and no byte order mark', async () => {
    const copy = await copier('\ufeffonë\r\n😀 two\r\nthree');
    assert.equal(copy(0, 0, 3, 0), 'onë\r\n😀 two\r\nthree');
    assert.equal(copy(0, 2, 1, 2), 'ë\r\n😀');
    assert.equal(copy(0, LINE_END, 1, LINE_END), '\r\n😀 two');
    assert.equal(copy(2, 1, 2, 3), 'hr');
  });

  it('is refused beyond the cap, though a part of a longer line is not', async () => {
    const copy = await copier(`${'x'.repeat(MAX_COPIED_MEGABYTES * 2 ** 20 + 1)}\nshort\n`);
    assert.equal(copy(0, 0, 0, LINE_END), undefined);
    assert.equal(copy(0, 0, 1, 0), undefined);
    assert.equal(copy(0, 1, 0, 4), 'xxx');
  });
});
