import assert from 'node:assert/strict';
import fc from 'fast-check';
import { differingSpans, wordsOf } from '../../../../src/comparison/rows/words';
import type { Span } from '../../../../src/text/spans';
import type { TextOptions } from '../../../../src/text/options';
import { textbookLcs } from '../../lcs/reference';

/** What is highlighted in each of two lines, with all in angle brackets masked. */
function highlights(a: string, b: string, options: TextOptions = {}) {
  const masked = (text: string) => [...text.matchAll(/<.*?>/g)].map((m): Span => [m.index, m.index + m[0].length]);
  const spans = differingSpans(wordsOf(a, masked(a), options), wordsOf(b, masked(b), options));
  return [spans.a.map((span) => a.slice(...span)), spans.b.map((span) => b.slice(...span))];
}

describe('differing words', () => {
  it('are whole words, joined into phrases', () => {
    assert.deepEqual(highlights('GET /a status=200 all good', 'GET /a status=500 disk full'), [
      ['200 all good'],
      ['500 disk full'],
    ]);
    assert.deepEqual(highlights('naïve 连接成功 😀', 'naive 连接失败 😁'), [
      ['naïve', '成功 😀'],
      ['naive', '失败 😁'],
    ]);
  });

  it('leave out masked spans, and case and whitespace where those are ignored', () => {
    assert.deepEqual(highlights('<10:00> exit 0 in <3ms>', '<11:30:07> exit 137 in <9 s>'), [['0'], ['137']]);
    assert.deepEqual(highlights('  Exit 0', 'EXIT 1 ', { ignoreCase: true, whitespace: 'trim' }), [['0'], ['1']]);
    assert.deepEqual(highlights('  Exit', 'EXIT'), [['  Exit'], ['EXIT']]);
  });

  it('are all between the common ends when there are too many to align', () => {
    const [a, b] = ['x', 'y'].map((letter) => `${letter},`.repeat(400) + letter);
    assert.deepEqual(highlights(`[${a}]`, `[${b}]`), [[a], [b]]);
  });

  it('leave a longest common subsequence unmarked', () => {
    const line = fc.string({ unit: fc.constantFrom(...'+-*/'), maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(line, line, (a, b) => {
        const lcs = textbookLcs({ a: Int32Array.from(Buffer.from(a)), b: Int32Array.from(Buffer.from(b)) });
        const marked = highlights(a, b).map((parts) => parts.join('').length);
        assert.deepEqual(marked, [a.length - lcs, b.length - lcs]);
      }),
    );
  });
});
