import assert from 'node:assert/strict';
import { setImmediate as settle } from 'node:timers/promises';
import type { LineRef } from '../../../../src/text/sides';
import { Finder } from '../../../../src/view/find/finder';
import type { FindProgress } from '../../../../src/worker/comparison/protocol';

describe('the finder', () => {
  /** The worker's answers are given by the test, one at a time. */
  function start() {
    const asked: string[] = [];
    const shown: LineRef[] = [];
    let answer: (progress: FindProgress) => void;
    const finder = new Finder(
      {
        find: (query, step) => {
          asked.push(`${query.text} ${step?.direction}`);
          return new Promise((resolve) => (answer = resolve));
        },
        findSpans: () => Promise.resolve([]),
      } as ConstructorParameters<typeof Finder>[0],
      {
        origin: (match) => Promise.resolve(match ?? { side: 'a', line: 0 }),
        show: (match) => shown.push(match),
        texts: () => [],
      },
    );
    finder.open();
    finder.search({ text: 'old' });
    async function reply(progress: FindProgress) {
      await settle();
      answer(progress);
      await settle();
    }
    return { finder, asked, shown, reply };
  }
  const match = { side: 'b', line: 7, index: 0 } as const;

  it('shows a match before the search has ended, and counts on', async () => {
    const { finder, asked, shown, reply } = start();
    await reply({ count: 0, fraction: 0.1 });
    await reply({ count: 1, fraction: 0.2, match });
    assert.deepEqual(shown, [match]);
    await reply({ count: 9, fraction: 1 });
    assert.deepEqual(asked, ['old here', 'old here', 'old undefined']);
    assert.deepEqual([finder.value.count, finder.value.match], [9, match]);
  });

  it('drops the answer to an older query, and asks no more once closed', async () => {
    const { finder, asked, shown, reply } = start();
    finder.search({ text: 'newer' });
    finder.search({ text: 'newest' });
    await reply({ count: 1, fraction: 0.5, match });
    assert.deepEqual([shown, finder.value.count], [[], 0]);
    finder.close();
    await reply({ count: 0, fraction: 0.5 });
    assert.deepEqual(asked, ['old here', 'newest here']);
  });
});
