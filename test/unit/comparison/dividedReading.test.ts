// A large pair is read in parts, by several threads, as presumed UTF-8. None of that may show in the result.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readPair, type MaskedPair } from '../../../src/comparison/readPair';
import { Random } from '../../../src/support/random';
import { createHasher } from '../../../src/text/hashing/hashKey';
import { claimPart, notePartConsumed, partCount, scanPartAhead, shareScan } from '../../../src/text/hashing/parts';
import { scan } from '../../../src/text/hashing/scan';
import type { ScanPlan } from '../../../src/text/hashing/scanPool';
import type { ScannedChunk } from '../../../src/text/hashing/splitLines';
import type { TextOptions } from '../../../src/text/options';
import type { Source } from '../../../src/text/sources/source';
import { anyOptions, awkwardTexts, BOM, bytesOf, inMemory, useFolder } from '../text/reference';
import { storeOf } from '../text/storeOf';

function resultOf(pair: MaskedPair) {
  const { problem, notes, templates, unread } = pair;
  const sides = [pair.a, pair.b].map((file) => ({
    offsets: Array.from({ length: file.lineCount + 1 }, (_, line) => file.offsetOf(line)),
    counted: file.counted.lines,
  }));
  pair.close();
  return { problem, notes, templates, unread, sides, masks: pair.masks.list };
}

async function assertLikeWhole(a: Source, b: Source, options: TextOptions, scanPlan: ScanPlan) {
  const whole = resultOf(await readPair(a, b, options));
  assert.deepEqual(resultOf(await readPair(a, b, options, {}, { scanPlan })), whole);
  return whole;
}

const PATTERNS: TextOptions[] = [{}, {}, { ignoreCase: true }, { ignoreLines: ['a'] }, { maskPatterns: ['b+'] }];
const someOptions = fc.tuple(anyOptions, fc.constantFrom(...PATTERNS)).map(([plain, more]) => ({ ...plain, ...more }));
const partSizes = fc.integer({ min: 4, max: 70 });

const MESSAGES = ['INFO served /cart in 12ms', 'WARN caf\xc3\xa9 is slow', 'ERROR lost 10.0.0.7:80', '\tat main', ''];

/** Two runs of one program, each saved in its own way. */
function logs(seed: number, lines: number): string[] {
  const random = new Random(seed);
  const pick = <Item>(items: Item[]) => items[random.below(items.length)];
  const script = Array.from({ length: lines }, () => pick(MESSAGES));
  return [1, 2].map((day) => {
    const lineEnds = pick([['\n'], ['\r\n'], ['\r'], ['\n', '\n', '\r\n', '\r']]);
    const text = script
      .map((message) => (random.below(10) ? message : `INFO took step ${random.below(lines)}`))
      .map((message, at) => `${new Date(Date.UTC(2026, 2, day) + 7 * at).toISOString()} ${message}${pick(lineEnds)}`)
      .join('');
    return pick(['', BOM]) + text + pick(['', 'no final newline', 'a stray byte \xff\n']);
  });
}

describe('a reading in parts', () => {
  const { write } = useFolder();

  it('equals the whole one, wherever parts end', () =>
    fc.assert(
      fc.asyncProperty(awkwardTexts, awkwardTexts, someOptions, partSizes, async (a, b, options, partSize) => {
        await assertLikeWhole(inMemory('a', a), inMemory('b', b), options, { threads: 1, partSize });
      }),
      { numRuns: 600 },
    ));

  it('does so under masks', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(), partSizes, async (seed, partSize) => {
        const [a, b] = logs(seed, 30).map((text, side) => inMemory('ab'[side], text));
        const { templates } = await assertLikeWhole(a, b, {}, { threads: 1, partSize });
        assert.ok(templates);
      }),
      { numRuns: 100 },
    ));

  it('does so for lines that are longer than a part, and than a chunk', async () => {
    const lengths = [10, 5000, 512 * 1024 - 2, 512 * 1024 - 1, 512 * 1024, 1_200_000, 3];
    const [a, b] = [lengths, lengths.toReversed()].map((order, side) =>
      inMemory('ab'[side], order.map((length) => `${'12ms '.repeat(length).slice(0, length)}\r\n`).join('')),
    );
    for (const partSize of [4097, 508 * 1024])
      await assertLikeWhole(a, b, { masks: ['durations'] }, { threads: 1, partSize });
  });

  it('finds a code page that shows only near the end', async () => {
    const [a, b] = ['caf\xc3\xa9', 'caf\xe9'].map((last, side) =>
      inMemory('ab'[side], `${'plain\n'.repeat(1e5)}${last}\n`),
    );
    const { problem, notes } = await assertLikeWhole(a, b, {}, { threads: 1, partSize: 100_000 });
    assert.deepEqual(problem.a, problem.b);
    assert.match(notes.join(' '), /B is not valid UTF-8/);
  });

  it('gives the same on any number of threads', async () => {
    const [a, b] = logs(5, 30_000).map((text, side) => write('ab'[side], text));
    for (const threads of [2, 5]) await assertLikeWhole(a, b, {}, { threads, partSize: 997 });
  });

  it('keeps each part that was scanned ahead until it is used', () => {
    const { kernel, key } = createHasher();
    const linesOf = ({ position, ends, hashes }: ScannedChunk) =>
      Array.from(ends, (end, at) => [position + end, hashes[at]]);
    const property = fc.property(awkwardTexts, partSizes, fc.integer({ min: 1, max: 5 }), (text, partSize, lead) => {
      const job = { store: storeOf(bytesOf(text)), options: {}, key };
      const shared = shareScan([job], partSize, lead);
      const [ahead, lines]: [ScannedChunk[][], unknown[]] = [[], []];
      for (let used = 0; used < partCount(shared); used++) {
        for (let part; (part = claimPart(shared)) !== undefined;) ahead.push(scanPartAhead(kernel, shared, part));
        assert.ok(ahead.length <= lead);
        lines.push(...(ahead.shift() ?? []).flatMap(linesOf));
        notePartConsumed(shared);
      }
      assert.deepEqual(lines, Array.from(scan(kernel, job), linesOf).flat());
    });
    fc.assert(property, { numRuns: 500 });
  });
});
