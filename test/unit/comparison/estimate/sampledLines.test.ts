import assert from 'node:assert/strict';
import { Random } from '../../../../src/support/random';
import { readWhole } from '../../../../src/lcs/papers/ulam/sequence';
import { createHashKey } from '../../../../src/text/hashing/hashKey';
import { createTextKernel } from '../../../../src/text/hashing/kernel';
import { SampledFile } from '../../../../src/comparison/estimate/sampledFile';
import { SampledLines } from '../../../../src/comparison/estimate/sampledLines';
import { scan } from '../../../../src/text/hashing/scan';
import { useFolder } from '../../text/reference';

describe('lines sampled by byte offset', () => {
  const { write } = useFolder();
  const kernel = createTextKernel();
  const key = createHashKey(kernel);

  for (const strict of [false, true])
    it(`are the whole lines that start in the intervals${strict ? ', in strict mode' : ''}`, () => {
      const random = new Random(1);
      const hash = (bytes: Buffer) =>
        scan(kernel, { store: { name: 'batch', size: bytes.length, bytes }, options: { strict }, key });
      for (let round = 0; round < 60; round++) {
        const parts = ['\n', '\r', '\r\n', 'a', 'bc', 'x'.repeat(round % 20 === 0 ? 40_000 : 30)];
        const text = Array.from({ length: 1 + random.below(200) }, () => parts[random.below(parts.length)]).join('');
        const expected = [...text.matchAll(strict ? /[^\n]*\n|[^\n]+/g : /[^\r\n]*(\r\n?|\n)|[^\r\n]+/g)];
        const file = new SampledFile(write('text', text));
        const lines = new SampledLines(file, hash, strict);
        const unit = text.length / lines.length;

        const whole = readWhole(lines);
        assert.deepEqual(
          whole.positions.map((at) => Math.round(at * unit)),
          expected.map(({ index }) => index),
        );
        const contents = expected.map(([line]) => (strict ? line : line.trimEnd()));
        assert.deepEqual(
          whole.symbols.map((each) => whole.symbols.indexOf(each)),
          contents.map((each) => contents.indexOf(each)),
        );

        const cuts = Array.from({ length: 20 }, () => random.below(text.length + 1)).sort((p, q) => p - q);
        const intervals = cuts.flatMap((end, at) => (at % 2 ? [{ start: cuts[at - 1] / unit, end: end / unit }] : []));
        const isInside = (_: number, line: number) =>
          cuts.filter((cut) => cut <= expected[line].index).length % 2 === 1;
        assert.deepEqual(lines.read(intervals), {
          positions: whole.positions.filter(isInside),
          symbols: whole.symbols.filter(isInside),
        });
        file.close();
      }
    });
});
