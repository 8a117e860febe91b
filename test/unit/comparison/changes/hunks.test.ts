import assert from 'node:assert/strict';
import fc from 'fast-check';
import { reportOf } from '../../../../src/comparison/export/report';
import { diffOf } from '../../../../src/comparison/diff';
import { listHunks } from '../../../../src/comparison/changes/hunks';
import { createAligner } from '../../../../src/lcs/aligner';
import { Budget } from '../../../../src/lcs/budget';
import { readPair } from '../../../../src/comparison/readPair';
import { inMemory } from '../../text/reference';

/** Each character is a line, and a dash is an ignored one. */
async function compare(a: string, b: string) {
  const [sourceA, sourceB] = [a, b].map((text) => inMemory('side', text.replace(/./g, '$&\n')));
  const pair = await readPair(sourceA, sourceB, { ignoreLines: ['-'] });
  const diff = diffOf(pair, createAligner(pair.problem, { algorithm: 'auto', seed: 1 }).improve(new Budget()));
  return { ...diff, score: reportOf(pair, diff).score };
}

describe('ignored lines', () => {
  it('are in gaps, and in no hunk of their own', async () => {
    const texts = fc.string({ unit: fc.constantFrom(...'xyz--'), maxLength: 14, size: 'max' });
    const property = fc.asyncProperty(texts, texts, async (a, b) => {
      const { hunks, gaps, score } = await compare(a, b);
      let [atA, atB, matched] = [0, 0, 0];
      const changes = [];
      for (const gap of [...listHunks(gaps), { aStart: a.length, aEnd: a.length, bStart: b.length, bEnd: b.length }]) {
        assert.ok(gap.aStart >= atA && gap.bStart >= atB);
        assert.equal(a.slice(atA, gap.aStart), b.slice(atB, gap.bStart));
        matched += gap.aStart - atA;
        if (/[^-]/.test(a.slice(gap.aStart, gap.aEnd) + b.slice(gap.bStart, gap.bEnd))) changes.push(gap);
        [atA, atB] = [gap.aEnd, gap.bEnd];
      }
      assert.deepEqual(listHunks(hunks), changes);
      assert.deepEqual([score.matched, score.linesA], [matched, a.replaceAll('-', '').length]);
    });
    await fc.assert(property, { numRuns: 200 });
  });

  it('are trimmed from the ends of a hunk', async () => {
    assert.deepEqual([...(await compare('a-b-c-d', '--axd')).hunks], [2, 5, 3, 4]);
  });
});
