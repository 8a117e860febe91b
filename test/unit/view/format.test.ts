import assert from 'node:assert/strict';
import { describeScore, explainNoDivergence } from '../../../src/view/format';

describe('the words for a score', () => {
  const score = { linesA: 100, linesB: 100, matched: 40, upperBound: 90 };
  const cutShort = { ...score, isCutShort: true };

  it('give a lower bound for one that was cut short', () => {
    assert.match(describeScore(score), /^Similarity 40% to 90%\./);
    assert.match(describeScore(cutShort), /^Similarity at least 40% \(proven range 40% to 90%\)\./);
  });

  it('rule a divergence out only if the search got through', () => {
    assert.match(explainNoDivergence(score), /never part/);
    assert.match(explainNoDivergence(cutShort), /not got far enough to tell/);
  });
});
