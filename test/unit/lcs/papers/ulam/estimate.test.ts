import assert from 'node:assert/strict';
import { Random } from '../../../../../src/support/random';
import { estimateSimilarity } from '../../../../../src/lcs/papers/ulam/estimate';
import { textbookLcs } from '../../reference';
import { edited, EDITS, sequenceOf, trueDistance } from './inputs';

describe('the Ulam estimate', () => {
  const LENGTH = 1_000_000;
  const counting = (length = LENGTH) => sequenceOf(length, (at) => at);
  const listed = (symbols: Int32Array) => sequenceOf(symbols.length, (at) => symbols[at]);

  // The benchmark holds ten times this length, and so ten times the draws, to a fifth.
  for (const [name, edit] of Object.entries(EDITS))
    it(`is within a quarter of the distance, from a tenth of the items, for ${name}`, () => {
      const symbols = edited(LENGTH, edit, 0.3);
      const [a, b] = [counting(), listed(symbols)];
      const ratio = (1 - Number(estimateSimilarity(a, b, new Random(1)))) / trueDistance(symbols);
      assert.ok(Math.abs(ratio - 1) <= 0.25, `${ratio} times the distance`);
      assert.ok(a.queries + b.queries <= 0.2 * LENGTH);
    });

  it('finds no loss in equal sequences, and nothing in common in unrelated ones', () => {
    assert.equal(estimateSimilarity(counting(), counting(), new Random(1)), 1);
    assert.equal(
      estimateSimilarity(
        counting(),
        sequenceOf(LENGTH, (at) => ~at),
        new Random(1),
      ),
      0,
    );
  });

  it('takes sides of different lengths', () => {
    const middle = sequenceOf(LENGTH / 2, (at) => at + LENGTH / 4);
    assert.ok(Math.abs(Number(estimateSimilarity(counting(), middle, new Random(1))) - 2 / 3) < 0.02);
    const thinned = sequenceOf(0.75 * LENGTH, (at) => Math.floor(at / 0.75));
    assert.ok(Math.abs(Number(estimateSimilarity(thinned, counting(), new Random(1))) - 6 / 7) < 0.02);
    assert.equal(estimateSimilarity(counting(0), counting(), new Random(1)), 0);
  });

  it('queries a shrinking share of longer sequences', () => {
    const [a, b] = [counting(1e8), sequenceOf(1e8, (at) => (at % 10 === 0 ? ~at : at))];
    assert.ok(Math.abs(Number(estimateSimilarity(a, b, new Random(1), 100)) - 0.9) < 0.01);
    assert.ok(a.queries + b.queries < 0.005 * 2e8);
  });

  it('stops drawing early when a gap test finds the loss large', () => {
    const queriesAtLoss = (tenths: number) => {
      const [a, b] = [counting(4e6), sequenceOf(4e6, (at) => (at % 10 < tenths ? ~at : at))];
      assert.ok(Math.abs(1 - Number(estimateSimilarity(a, b, new Random(1))) - tenths / 10) < 0.03);
      return a.queries + b.queries;
    };
    // With no loss every test says SMALL, and drawing goes on up to the cap.
    const [large, none] = [queriesAtLoss(6), queriesAtLoss(0)];
    assert.ok(large < 0.75 * none, `${large} against ${none}`);
  });

  it('gives nothing when symbols repeat, nearby or far apart', () => {
    for (const period of [50, 20_000])
      assert.equal(
        estimateSimilarity(
          counting(),
          sequenceOf(LENGTH, (at) => at % period),
          new Random(1),
        ),
        undefined,
      );
  });

  it('solves a small box exactly, rare repeats included', () => {
    for (const name of ['lines moved far', 'blocks of 50 swapped', 'lines swapped within 30']) {
      const [a, b] = [1, 2].map((seed) => edited(400, EDITS[name], 0.2, seed).map((symbol) => symbol % 390));
      assert.equal(
        estimateSimilarity(listed(a), listed(b), new Random(1)),
        textbookLcs({ a, b, alphabetSize: 390 }) / 400,
      );
    }
  });
});
