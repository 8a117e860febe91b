import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { RowFilter } from '../../../../src/view/filter/rowFilter';

describe('the filter of rows', () => {
  function filterWithSlices() {
    const [asked, shown]: [((fraction: number) => void)[], (string | undefined)[]] = [[], []];
    const filter = new RowFilter(
      () => new Promise((resolve) => asked.push(resolve)),
      (next) => shown.push(next?.query.text),
    );
    filter.open();
    shown.length = 0;
    const answer = (fraction: number) => setImmediate(asked.shift()?.(fraction));
    return { filter, asked, shown, answer };
  }

  it('shows its progress, and the rows once the search is through', async () => {
    const { filter, shown, answer } = filterWithSlices();
    filter.edit({ text: 'disk' });
    await answer(0.4);
    assert.deepEqual([filter.value.fraction, shown], [0.4, []]);
    await answer(1);
    assert.deepEqual([filter.value.fraction, shown], [undefined, ['disk']]);
  });

  it('stops asking when it is closed', async () => {
    const { filter, asked, shown, answer } = filterWithSlices();
    filter.edit({ text: 'disk' });
    filter.close();
    await answer(0.4);
    assert.deepEqual([asked.length, shown], [0, [undefined]]);
  });
});
