import assert from 'node:assert/strict';
import { shareAbove } from '../../../../src/logs/values/quantities';
import { compareRuns, stamped, times } from '../runs';

const nameOf = (at: number) => String(at + 100_000).replace(/\d/g, (digit) => 'ghklmnprst'[Number(digit)]);

describe('values at scale', () => {
  it('lists a change once that 20,000 wordings repeat', async () => {
    const { values } = await compareRuns((bad) =>
      stamped(
        bad,
        times(20_000, (at) => `INFO 10.0.0.${bad ? 2 : 1} copied src/${nameOf(at)}.txt`),
      ),
    );
    assert.equal(values.length, 1);
    assert.match(values[0], /10\.0\.0\.1 → 10\.0\.0\.2$/);
  });

  it('ranks unsorted numbers with ties counted half', () => assert.equal(shareAbove([3, 1, 2, 2], [2, 4]), 0.75));
});
