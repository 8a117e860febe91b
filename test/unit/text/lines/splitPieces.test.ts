import assert from 'node:assert/strict';
import { splitPieces } from '../../../../src/text/lines/splitPieces';
import { Pattern } from '../../../../src/text/patterns';
import { compareRuns } from '../../logs/runs';

const split = (text: string, pattern: string) => {
  const bytes = Buffer.from(text);
  return [...splitPieces({ name: 'a', size: bytes.length, bytes }, new Pattern(pattern))].join('');
};

describe('splitting', () => {
  it('cuts after each match, empty ones too, and makes no empty piece', () => {
    assert.equal(split('a,b,\r\n,c', ','), 'a,\nb,\r\n,\nc');
    assert.equal(split('<a><b>\n', '(?=<)'), '<a>\n<b>\n');
  });

  it('gives the same pieces wherever the chunks end', () => {
    const items = Array.from({ length: 40_000 }, (_, at) => `{"é😀":${at}${at === 9000 ? '😀'.repeat(200_000) : ''}}`);
    assert.ok(split(items.join(), String.raw`\},(?=\{)`) === items.join(',\n'));
  });

  it('is suggested where a huge line differs, and then leaves only the changed piece', async () => {
    const runs = (bad: boolean) => [
      JSON.stringify(Array.from({ length: 900 }, (_, id) => ({ id, stock: bad && id === 700 ? 0 : 12 }))),
    ];
    assert.match((await compareRuns(runs)).notes.join(), /--split/);
    const { hunks, notes } = await compareRuns(runs, { split: ',' });
    assert.deepEqual(
      [hunks, notes],
      [[[1401, 1402, 1401, 1402]], ['Lines were split, so line numbers count the pieces.']],
    );
  });
});
