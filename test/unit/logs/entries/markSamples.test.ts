import assert from 'node:assert/strict';
import { parseEntry } from '../../../../src/logs/entries/entry';
import { MARKS } from '../../../../src/logs/vocabulary/marks';

describe('the table of marks', () => {
  it('has a sample in every row', () =>
    assert.deepEqual(
      MARKS.filter(({ samples }) => samples.length === 0),
      [],
    ));

  for (const { role, samples } of MARKS)
    for (const sample of samples)
      it(`takes ${JSON.stringify(sample)} for ${role}`, () => assert.equal(parseEntry(sample).role, role));
});
