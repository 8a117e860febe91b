import assert from 'node:assert/strict';
import { appendFileSync, existsSync, readdirSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { InputError } from '../../../src/support/inputError';
import type { TextOptions } from '../../../src/text/options';
import { readPair, type MaskedPair } from '../../../src/comparison/readPair';
import type { Source } from '../../../src/text/sources/source';
import {
  anyOptions,
  awkwardTexts,
  inMemory,
  numberByFirstAppearance,
  referenceContents,
  useFolder,
} from '../text/reference';

function assertSymbols({ problem }: MaskedPair, a: string, b: string, options: TextOptions = {}) {
  const [linesA, linesB] = [a, b].map((text) => referenceContents(text, options));
  const symbols = Int32Array.from(numberByFirstAppearance(linesA.concat(linesB)));
  const alphabetSize = new Set(symbols).size;
  assert.deepEqual(problem, { a: symbols.slice(0, linesA.length), b: symbols.slice(linesA.length), alphabetSize });
}

const asValidUtf8 = (text: string) => Buffer.from(Buffer.from(text, 'latin1').toString()).toString('latin1');

const linesOf = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');

const refusal = (message: RegExp) => (error: unknown) => error instanceof InputError && message.test(error.message);

describe('readPair', () => {
  const { path, write } = useFolder();
  const fine = inMemory('fine', 'text\n');

  it('numbers lines by first appearance', async () => {
    const property = fc.asyncProperty(awkwardTexts, awkwardTexts, anyOptions, async (first, second, options) => {
      // In the code page that is guessed, a stray byte may be a space. The tests of `scan` have those.
      const [a, b] = [first, second].map((text) => (options.whitespace === 'keep' ? text : asValidUtf8(text)));
      assertSymbols(await readPair(inMemory('a', a), inMemory('b', b), options), a, b, options);
    });
    await fc.assert(property);
  });

  it('keeps its symbols while the alphabet grows', async () => {
    const [a, b] = [linesOf(550_000, (at) => `${at}`), linesOf(30_000, (at) => `${(at * 7919) % 600_000}`)];
    assertSymbols(await readPair(inMemory('a', a), inMemory('b', b), {}), a, b);
  });

  it('names the file and the cause of a refusal', async () => {
    const cases: [Source, RegExp][] = [
      [{ kind: 'file', name: 'gone', path: path('gone') }, /^gone: no such file/],
      [{ kind: 'file', name: 'folder', path: path() }, /^folder: .*directory/],
      [write('program', '\x7fELF\x02\x01\0\0\0'), /^program: is a binary file$/],
    ];
    for (const [source, message] of cases) await assert.rejects(readPair(fine, source, {}), refusal(message));
  });

  it('takes a log with a stray NUL for text', async () => {
    const pair = await readPair(fine, inMemory('log', `\0${'\x1b[31merror\x1b[0m\n'.repeat(10)}`), {});
    assert.equal(pair.b.lineCount, 10);
  });

  describe('on files large enough for a second thread', () => {
    const [a, b] = [3, 7].map((step) => linesOf(17_000, (at) => `${(at * step) % 20_000}`.padEnd(1000, '.')));
    const writeBoth = () => [write('large a', a), write('large b', b)] as const;

    it('gives the same symbols, and progress up to the total', async () => {
      const shares: number[] = [];
      const pair = await readPair(...writeBoth(), {}, { onProgress: (read, total) => shares.push(read / total) });
      assertSymbols(pair, a, b);
      assert.equal(pair.b.readLines(16_999, 17_000, 6)[0].text, '18993.');
      assert.deepEqual(
        shares,
        shares.toSorted((x, y) => x - y),
      );
      assert.equal(shares.at(-1), 1);
      pair.close();
    });

    it('hears a cancellation from the event loop, and leaves nothing open', async () => {
      const openFiles = () => (existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0);
      const [sources, controller, before] = [writeBoth(), new AbortController(), openFiles()];
      let chunks = 0;
      const onProgress = () => chunks++ || setImmediate(() => controller.abort());
      await assert.rejects(readPair(...sources, {}, { signal: controller.signal, onProgress }), { name: 'AbortError' });
      assert.deepEqual([chunks, openFiles()], [1, before]);
    });

    for (const name of ['large a', 'large b']) {
      it(`says so when ${name} is truncated meanwhile`, async () => {
        const reading = readPair(...writeBoth(), {});
        truncateSync(path(name), 1000);
        await assert.rejects(reading, refusal(new RegExp(`^${name}: the file became shorter`)));
      });
    }

    it('leaves out what is appended meanwhile', async () => {
      const reading = readPair(...writeBoth(), {});
      appendFileSync(path('large b'), 'more\n');
      const pair = await reading;
      assert.equal(pair.b.lineCount, 17_000);
      pair.close();
    });
  });
});
