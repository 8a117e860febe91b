import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createHashKey } from '../../../../src/text/hashing/hashKey';
import { createTextKernel } from '../../../../src/text/hashing/kernel';
import { LineIndexBuilder, startOfLine } from '../../../../src/text/lines/lineIndex';
import type { TextOptions } from '../../../../src/text/options';
import { scan, textStart } from '../../../../src/text/hashing/scan';
import {
  anyOptions,
  awkwardTexts,
  bytesOf,
  numberByFirstAppearance,
  referenceContents,
  referenceLines,
} from '../reference';

const kernel = createTextKernel();
const sharedKey = createHashKey(kernel);

function scanText(text: string, options: TextOptions = {}, chunkSize?: number, key = sharedKey) {
  const job = { store: { name: 'text', size: text.length, bytes: bytesOf(text) }, options, key, chunkSize };
  const builder = new LineIndexBuilder(textStart(job));
  const hashes = Array.from(scan(kernel, job), (chunk) => {
    builder.append(chunk, (chunk.position + chunk.length) / text.length);
    return [...chunk.hashes];
  });
  const index = builder.finish();
  const lines = Array.from(index.ends, (_, at) => text.slice(startOfLine(index, at), startOfLine(index, at + 1)));
  return { lines, hashes: hashes.flat() };
}

function assertLikeReference(text: string, options: TextOptions, chunkSize: number) {
  const { lines, hashes } = scanText(text, options, chunkSize);
  assert.deepEqual(lines, referenceLines(text, options));
  assert.deepEqual(numberByFirstAppearance(hashes), numberByFirstAppearance(referenceContents(text, options)));
  assert.deepEqual(hashes, scanText(text, options).hashes);
}

describe('scan', () => {
  it('splits and hashes like the reference wherever chunks end', () => {
    const chunkSizes = fc.integer({ min: 4, max: 40 });
    fc.assert(fc.property(awkwardTexts, anyOptions, chunkSizes, assertLikeReference), { numRuns: 1500 });
  });

  it('matches the reference for text and whitespace that span hash blocks', () => {
    const streaks = ['x', ' '].flatMap((byte) => [1, 4095, 4096, 4097].map((length) => byte.repeat(length)));
    const texts = fc.string({ unit: fc.constantFrom(...streaks, '\n', '\n', '\r\n'), maxLength: 20, size: 'max' });
    fc.assert(fc.property(texts, anyOptions, fc.constantFrom(100, 4096, 5000), assertLikeReference), { numRuns: 60 });
  });

  it('tells apart lines that differ in one byte, in length or in the order of their parts', () => {
    const places = [...Array(70).keys(), 4095, 4096, 4097, 8191, 8192, 8999];
    const lines = new Set([
      ...places.flatMap((at) => ['\x01', '\x80'].map((byte) => '\0'.repeat(at) + byte + '\0'.repeat(8999 - at))),
      ...places.map((length) => '\0'.repeat(length)),
      ...[4, 8, 16, 4096].flatMap((n) => ['a'.repeat(n) + 'b'.repeat(n), 'b'.repeat(n) + 'a'.repeat(n)]),
    ]);
    assert.equal(new Set(scanText([...lines].join('\n')).hashes).size, lines.size);
  });

  it('hashes differently under another key', () => {
    assert.notDeepEqual(scanText('line', {}, undefined, createHashKey(kernel)).hashes, scanText('line').hashes);
  });

  it('has room for a line in every byte', () => {
    const { hashes } = scanText('\n'.repeat(600_000));
    assert.deepEqual([hashes.length, new Set(hashes).size], [600_000, 1]);
  });
});

describe('LineIndex', () => {
  it('keeps offsets past 32 bits', () => {
    const builder = new LineIndexBuilder(0);
    builder.append({ position: 0, ends: Int32Array.of(5) }, 0.9);
    builder.append({ position: 5, ends: Int32Array.of() }, 0.9);
    builder.append({ position: 2 ** 32 - 8, ends: Int32Array.of(7, 9) }, 1);
    assert.deepEqual(
      [0, 1, 2, 3].map((line) => startOfLine(builder.finish(), line)),
      [0, 5, 2 ** 32 - 1, 2 ** 32 + 1],
    );
  });
});
