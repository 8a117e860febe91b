import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { TextOptions } from '../../../src/text/options';
import { readPair } from '../../../src/comparison/readPair';
import { anyOptions, awkwardTexts, inMemory, numberByFirstAppearance, referenceContents } from './reference';

const utf8 = (text: string) => Buffer.from(text).toString('latin1');
const read = (text: string, options: TextOptions) => readPair(inMemory('a', text), inMemory('b', ''), options);
const symbols = async (lines: string[], options: TextOptions) => [
  ...(await read(utf8(`${lines.join('\n')}\n`), options)).problem.a,
];

describe("users' patterns", () => {
  it('change nothing where they do not match', async () => {
    const property = fc.asyncProperty(awkwardTexts, anyOptions, async (text, options) => {
      const plain = await read(text, options);
      const { a, problem } = await read(text, { ...options, maskPatterns: ['z*'], ignoreLines: ['z'] });
      assert.deepEqual([...problem.a], numberByFirstAppearance(referenceContents(text, options)));
      assert.deepEqual(a.readLines(0, 99, 99), plain.a.readLines(0, 99, 99));
    });
    await fc.assert(property);
  });

  it('work across batches and on lines longer than a chunk', async () => {
    const long = 'x'.repeat(700_000);
    const lines = [...Array(70_000).fill('a'), `${long}q`, `${long}qq`, `${long}y`, 'skip', 'a'];
    const { a, problem } = await read(lines.join('\r\n'), { maskPatterns: ['q+'], ignoreLines: ['^skip$'] });
    assert.deepEqual([a.lineCount, a.counted.lineOf(70_003), ...problem.a.slice(-5)], [70_005, 70_004, 0, 1, 1, 2, 0]);
  });

  it('mask a span without removing it', async () => {
    assert.deepEqual(
      await symbols(['a1b', 'a234b', 'ab', '1ab', '5', ''], { maskPatterns: ['\\d'] }),
      [0, 0, 1, 2, 3, 4],
    );
  });

  it('keep invalid bytes apart', async () => {
    const { problem } = await read(`${utf8('ééé')}\n\xfe\n\xff\n\xfe`, { ignoreCase: true });
    assert.deepEqual([...problem.a], [0, 1, 2, 1]);
  });

  it('ignore case beyond ASCII, and in patterns', async () => {
    const lines = ['Straße', 'STRASSE', 'ΟΔΟΣ', 'οδος', 'é', 'É', 'e', 'DEBUG'];
    assert.deepEqual(await symbols(lines, { ignoreCase: true, ignoreLines: ['debug'] }), [0, 0, 1, 1, 2, 2, 3]);
  });

  it('are off in strict mode', async () => {
    const options = { strict: true, ignoreCase: true, maskPatterns: ['.'], ignoreLines: ['a'] };
    assert.deepEqual(await symbols(['a', 'A'], options), [0, 1]);
  });

  it('give merged spans for display', async () => {
    const pair = await read('', { maskPatterns: ['cd', '\\p{Lu}', 'b\\-?c'] });
    assert.equal(JSON.stringify(pair.maskedSpans('abcd É')), '[[1,4],[5,6]]');
  });

  it('are named when invalid', async () => {
    await assert.rejects(read('', { maskPatterns: ['a', '(b'] }), /invalid pattern \/\(b\/: Unterminated group/);
    await assert.rejects(read('', { ignoreLines: ['[[:digit:]]'] }), /POSIX classes/);
  });

  it('are stopped and named when they backtrack without end', async () => {
    const [line, options] = [`${'a'.repeat(60)}!`, { maskPatterns: ['!', '(a+)+$'] }];
    const message = /the pattern \/\(a\+\)\+\$\/ backtracks/;
    await assert.rejects(read(line, options), message);
    const pair = await read('', options);
    assert.throws(() => pair.maskedSpans(line), message);
    assert.deepEqual(pair.maskedSpans(line), [[60, 61]]);
  });
});
