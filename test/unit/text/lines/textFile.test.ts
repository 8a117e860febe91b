import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readPair } from '../../../../src/comparison/readPair';
import { awkwardTexts, bytesOf, inMemory, referenceContents, useFolder } from '../reference';

const open = async (text: string) => (await readPair(inMemory('a', text), inMemory('b', ''), {})).a;

describe('TextFile', () => {
  const { write } = useFolder();

  it('gives each line without its end, clipped to the limit', async () => {
    const property = fc.asyncProperty(awkwardTexts, fc.nat(20), async (awkward, limit) => {
      // With enough valid characters, stray bytes are not taken for a code page.
      const text = awkward + '\xc3\xa9'.repeat(60);
      const lines = referenceContents(text, {}).map((line) => bytesOf(line).toString());
      const expected = lines.map((line) => ({ text: line.slice(0, limit), clipped: line.length > limit }));
      assert.deepEqual((await open(text)).readLines(-1, 1000, limit), expected);
    });
    await fc.assert(property);
  });

  it('never clips within a character', async () => {
    const file = await open(Buffer.from(`${'€'.repeat(20)}\n${'😀'.repeat(20)}`).toString('latin1'));
    assert.deepEqual(
      file.readLines(0, 2, 3).map(({ text }) => text),
      ['€€€', '😀'],
    );
  });

  it('reads across pages, and more of them than it keeps', async () => {
    const lines = Array.from({ length: 30 }, (_, at) => `${at} `.repeat(40_000));
    const pair = await readPair(write('pages', lines.join('\n')), inMemory('b', ''), {});
    for (const at of [...lines.keys(), 0]) assert.equal(pair.a.readLines(at, at + 1, Infinity)[0].text, lines[at]);
    pair.close();
    assert.throws(() => pair.a.readLines(0, 1, 10), /closed/);
  });

  it('reads only the start of a huge line', async () => {
    const pair = await readPair(write('huge', 'x'.repeat(2_000_000)), inMemory('b', ''), {});
    write('huge', 'x'.repeat(100_000)); // Any read past this would fail.
    assert.deepEqual(pair.a.readLines(0, 1, 3), [{ text: 'xxx', clipped: true }]);
    assert.throws(() => pair.a.readLines(0, 1, Infinity), /became shorter/);
    pair.close();
  });
});
