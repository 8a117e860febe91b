import assert from 'node:assert/strict';
import { diffOf } from '../../../../src/comparison/diff';
import { NO_WORDS } from '../../../../src/comparison/rows/counterparts';
import { PairedHunks } from '../../../../src/comparison/rows/pairedHunks';
import { readingOrder } from '../../../../src/comparison/rows/readingOrder';
import { SideBySideLayout } from '../../../../src/comparison/rows/rows';
import { LineSearch, type Query } from '../../../../src/comparison/find/lineSearch';
import { SIDE_NAMES } from '../../../../src/text/sides';
import { numberedLines, randomKinds, textOfKinds } from '../../worker/texts';
import { alignedTexts } from '../alignedTexts';

async function start(a: string, b: string, query: Partial<Query>) {
  const { pair, alignment } = await alignedTexts(a, b);
  const changes = diffOf(pair, alignment);
  const layout = new SideBySideLayout(changes, pair.a.lineCount, new PairedHunks(changes.hunks, () => NO_WORDS));
  const search = new LineSearch(pair, { text: '', isRegex: false, matchCase: false, ...query });
  const finish = () => {
    while (search.fraction < 1) search.advance();
    return search.count;
  };
  return { search, finish, layout, order: readingOrder(changes.gaps, (line) => layout.rowOfLine(line)) };
}

describe('search', () => {
  it('visits the lines that a walk down the rows finds, in both directions', async () => {
    const kinds = { a: randomKinds(900, 1), b: randomKinds(700, 2) };
    const { search, finish, layout, order } = await start(textOfKinds(kinds.a), textOfKinds(kinds.b), { text: 'T 1' });
    const expected = Array.from({ length: layout.rowCount }, (_, row) => layout.linesAt(row))
      .flatMap((row) => SIDE_NAMES.map((side) => ({ side, line: row[side] ?? -1 })))
      .filter(({ side, line }) => String(kinds[side][line]).startsWith('1'))
      .map((line, index) => ({ ...line, index }));
    assert.equal(finish(), expected.length);
    for (const from of expected) {
      assert.deepEqual(search.step({ from, direction: 'here' }, order), from);
      assert.deepEqual(search.step({ from, direction: 'next' }, order), expected[(from.index + 1) % expected.length]);
      assert.deepEqual(search.step({ from, direction: 'previous' }, order), expected.at(from.index - 1));
    }
  });

  it('answers a step as soon as both sides are searched that far, and not before', async () => {
    const b = numberedLines(40_000, (line, number) => (number === 5 ? ['needle'] : [line]));
    const a = numberedLines(40_000, (line, number) => (number === 50 ? ['needle'] : [line]));
    const { search, order } = await start(a, b, { text: 'needle' });
    const from = { side: 'a', line: 0 } as const;
    search.advance();
    assert.equal(search.step({ from, direction: 'next' }, order), undefined);
    search.advance();
    assert.deepEqual(search.step({ from, direction: 'next' }, order), { side: 'b', line: 4, index: 0 });
    assert.equal(search.step({ from, direction: 'previous' }, order), undefined);
  });

  it('knows every line end, an empty side and a line longer than a block', async () => {
    const text = `\xef\xbb\xbfend\r\nend\rmiddle\n\n${'é'.repeat(200_000)}end\nend`;
    assert.equal((await start(text, '', { text: 'end$', isRegex: true })).finish(), 4);
    assert.equal((await start('', text, { text: '^(end)?$', isRegex: true })).finish(), 4);
    assert.equal((await start(text, text, { text: 'END', matchCase: true })).finish(), 0);
    assert.equal((await start('', '', { text: 'end' })).finish(), 0);
  });

  it('takes text literally, and names an invalid regular expression', async () => {
    const text = '[[:digit:]] (a.*\\';
    const { search } = await start('', '', { text });
    assert.deepEqual(search.spansIn([`>${text}`, '1 (ab']), [[[1, text.length + 1]], []]);
    await assert.rejects(start('', '', { text: '(a', isRegex: true }), /invalid pattern \/\(a\//);
  });
});
