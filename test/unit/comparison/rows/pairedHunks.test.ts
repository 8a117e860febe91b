import assert from 'node:assert/strict';
import fc from 'fast-check';
import { vocabularyOf } from '../../../../src/comparison/rows/counterparts';
import { PairedHunks } from '../../../../src/comparison/rows/pairedHunks';
import { SIDE_NAMES, type LineRef } from '../../../../src/text/sides';
import { Random } from '../../../../src/support/random';

function oneHunk(linesA: number, linesB: number, textOf: (line: LineRef) => string) {
  return new PairedHunks(Int32Array.of(0, linesA, 0, linesB), (line) => vocabularyOf(textOf(line), [], {}));
}

const paired = (a: string[], b: string[]) => oneHunk(a.length, b.length, ({ side, line }) => ({ a, b })[side][line]);

describe('a vocabulary', () => {
  it('is the same whether or not the line is all ASCII', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'aB1__ .-\t') });
    const property = fc.property(texts, fc.boolean(), (text, ignoreCase) =>
      assert.deepEqual(vocabularyOf(text, [], { ignoreCase }), vocabularyOf(`${text} …`, [], { ignoreCase })),
    );
    fc.assert(property, { numRuns: 500 });
  });
});

describe('paired hunks', () => {
  it('put a line beside its most similar counterpart', () => {
    const hunk = paired(
      ['GET /cart status 200', 'worker exit code 0'],
      ['retrying', 'GET /user status 500', 'GET /cart status 500', 'out of memory', 'worker exit code 137'],
    );
    assert.deepEqual(
      [0, 1, 2, 3, 4].map((row) => hunk.lineAt(0, 'a', row)),
      [undefined, undefined, 0, undefined, 1],
    );
    assert.equal(hunk.counterpartOf(0, { side: 'b', line: 1 }), undefined);
  });

  it('pair lines that cannot share a row', () => {
    const hunk = paired(['cache size 1', 'queue depth 2'], ['queue depth 3', 'cache size 4']);
    assert.deepEqual([hunk.lineAt(0, 'a', 0), hunk.lineAt(0, 'b', 0)], [0, 0]);
    assert.equal(hunk.counterpartOf(0, { side: 'a', line: 0 }), 1);
  });

  it('read only the lines near a row, however large the hunk', () => {
    let reads = 0;
    const hunk = oneHunk(
      5_000_000,
      9_000_000,
      ({ side, line }) => (reads++, `${side} item${side === 'a' ? line : line - 3}`),
    );
    for (let line = 3_000_000; line < 3_000_050; line++)
      assert.equal(hunk.counterpartOf(0, { side: 'a', line }), line + 3);
    assert.equal(hunk.lineAt(0, 'b', 8_000_000), 8_000_000);
    assert.ok(reads < 500, `${reads} lines read`);
  });

  it('show every line once and in order, in the row that they give for it', () => {
    const length = fc.oneof(fc.nat(8), fc.nat(400));
    fc.assert(
      fc.property(length, length, fc.integer(), (linesA, linesB, seed) => {
        const random = new Random(seed);
        const [a, b] = [linesA, linesB].map((length) => Array.from({ length }, () => `word${random.below(200)}`));
        const hunk = paired(a, b);
        for (const side of SIDE_NAMES) {
          const shown = Array.from({ length: Math.max(linesA, linesB) }, (_, row) => hunk.lineAt(0, side, row));
          const lines = [...{ a, b }[side].keys()];
          assert.deepEqual(
            shown.filter((line) => line !== undefined),
            lines,
          );
          for (const line of lines) assert.equal(shown[hunk.rowOf(0, { side, line })], line);
        }
      }),
    );
  });
});
