import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Mask } from '../../../../src/kernels/text/contract';
import { createHashKey } from '../../../../src/text/hashing/hashKey';
import { createTextKernel } from '../../../../src/text/hashing/kernel';
import { chooseMasks, type Masks } from '../../../../src/logs/masks/masks';
import { scan } from '../../../../src/text/hashing/scan';
import { findStamp } from '../../../../src/logs/times/findStamp';
import { parseMaskList } from '../../../../src/logs/masks/names';
import { numberByFirstAppearance } from '../../text/reference';
import { storeOf } from '../../text/storeOf';
import { FRAGMENTS, logLikeLines, MASK_NAMES, masksNamed } from './fuzzLines';

const key = createHashKey(createTextKernel());

/** `stale` is what the kernel's chunk holds beforehand. */
function hashesOf(text: string | Uint8Array, masks: Masks, { chunkSize = 512 * 1024, stale = '\0' } = {}) {
  const kernel = createTextKernel();
  Buffer.from(kernel.memory.buffer, kernel.CHUNK.value - 16, 8192).fill(stale);
  const job = { store: storeOf(Buffer.from(text)), options: {}, masks: masks.program, key, chunkSize };
  return Array.from(scan(kernel, job), ({ hashes }) => [...hashes]).flat();
}

/** The documented rule, with a line feed for each span. A duration with no key is a CR until the last step. */
function maskedText(line: string, masks: Masks) {
  const markers = masks.hiddenIn(Buffer.from(line)).map(({ mask, isAssigned }) => {
    if (mask === Mask.Ansi) return '';
    return mask === Mask.Durations && !isAssigned ? '\r' : '\n';
  });
  const replace = (text, [start, end], index) => text.slice(0, start) + markers[index] + text.slice(end);
  return masks
    .spansOf(line)
    .reduceRight(replace, line)
    .replace(/[ \t]*(?:\r[ \t]*)+$|[ \t]*(?:\([ \t]*(?:\r[ \t]*)+\)|\[[ \t]*(?:\r[ \t]*)+\])$/, (tail, at, text) =>
      text[at - 1] === '\n' && !/[([]/.test(tail) ? tail : '',
    )
    .replace(/[ \t]*[\r\n][ \t\r\n]*/g, '\n');
}

const textOf = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
const learnedFrom = (a: Uint8Array, b: Uint8Array) =>
  chooseMasks([storeOf(a), storeOf(b)], {
    masks: parseMaskList(`auto,learned,${MASK_NAMES.join()},-numbers,-key-order,-redraws`),
  });

const someLines = fc.array(logLikeLines, { minLength: 40, maxLength: 40 });

/** Gives every digit another value, as a second run might. */
const rerun = (line: string, shift: number) => line.replace(/\d/g, (digit) => String((Number(digit) + shift) % 10));

describe('masked hashes', () => {
  function assertFollowsSpans(lines: string[], masks: Masks) {
    const all = [...lines, ...lines.map((line) => maskedText(line, masks).replaceAll('\n', ' 17:04:05  '))];
    assert.deepEqual(
      numberByFirstAppearance(hashesOf(textOf(all), masks)),
      numberByFirstAppearance(all.map((line) => maskedText(line, masks))),
    );
  }

  it('are equal just where the text outside the spans is', () => {
    const property = fc.property(someLines, fc.subarray(MASK_NAMES), (lines, names) =>
      assertFollowsSpans([...lines, ...lines.map((line) => rerun(line, 1))], masksNamed(names)),
    );
    fc.assert(property, { numRuns: 50 });
  });

  it('are equal just where the text outside the spans is, under learned masks too', () => {
    let learned = 0;
    const property = fc.property(someLines, (lines) => {
      const [a, b] = [0, 4].map((run) => [1, 2, 3].flatMap((turn) => lines.map((line) => rerun(line, run + turn))));
      const masks = learnedFrom(Buffer.from(textOf(a)), Buffer.from(textOf(b)));
      learned += masks.program.rules.length;
      assertFollowsSpans([...a, ...b], masks);
    });
    fc.assert(property, { numRuns: 12 });
    assert.ok(learned > 0);
  });

  it('depend on neither chunks that hold a whole line, nor other lines, nor stale memory', () => {
    const [spare, stale] = [fc.integer({ min: 2, max: 60 }), fc.constantFrom(...FRAGMENTS)];
    const property = fc.property(someLines, fc.subarray(MASK_NAMES), spare, stale, (lines, names, spare, stale) => {
      const masks = masksNamed(names);
      const chunkSize = Math.max(...lines.map((line) => Buffer.byteLength(line))) + spare;
      const backwards = `${textOf(lines.toReversed())}end`;
      const expected = hashesOf(textOf(['end', ...lines]), masks).reverse();
      assert.deepEqual(hashesOf(backwards, masks, { chunkSize, stale }), expected);
    });
    fc.assert(property, { numRuns: 50 });
  });
});

describe('masks and the time parser get through', () => {
  function assertGetsThrough(a: Buffer, b: Buffer, chunkSize?: number) {
    const masks = learnedFrom(a, b);
    const lines = a.toString().match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
    assert.equal(hashesOf(a, masks, { chunkSize }).length, lines.length);
    for (const line of lines.map((text) => text.trimEnd())) {
      const edges = [0, ...masks.spansOf(line).flat(), line.length];
      assert.ok(edges.every((edge, at) => at === 0 || edge >= edges[at - 1]));
      const stamp = findStamp(line)?.stamp;
      assert.ok(!stamp || Number.isFinite(stamp.seconds + stamp.nanoseconds));
    }
  }

  it('arbitrary bytes', () => {
    const parts = fc.oneof(fc.uint8Array(), logLikeLines, logLikeLines, fc.constantFrom('\n', '\r'));
    const bytes = fc
      .array(parts, { maxLength: 60, size: 'max' })
      .map((all) => Buffer.concat(all.map((part) => Buffer.from(part))));
    fc.assert(fc.property(bytes, bytes, fc.integer({ min: 2, max: 300 }), assertGetsThrough), { numRuns: 50 });
  });

  // A quadratic matcher shows here as a test that hangs.
  for (const unit of ['1', 'a1', ' ', ':', '/', 'a:', '1.', '1.1.2026.', '1s', '/tmp', '\x1b[', '17:04:05,', ' t=']) {
    it(`a long streak of ${JSON.stringify(unit)}`, () => {
      const line = Buffer.from(`INFO x ${unit.repeat(500_000 / unit.length)}x 17:04:05\n`);
      assertGetsThrough(line, Buffer.from('INFO x\n'));
    });
  }
});
