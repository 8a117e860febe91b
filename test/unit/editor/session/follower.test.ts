import assert from 'node:assert/strict';
import { setImmediate, setTimeout as delay } from 'node:timers/promises';
import { Follower } from '../../../../src/editor/session/follower';

describe('following', () => {
  it('runs one update at a time, and one more for all the changes that came meanwhile', async () => {
    const finishers: (() => void)[] = [];
    const follower = new Follower(() => new Promise((resolve) => finishers.push(resolve)));
    for (let change = 0; change < 3; change++) follower.request();
    await setImmediate();
    assert.equal(finishers.length, 1);
    finishers[0]();
    while (finishers.length < 2) await delay(10);
    assert.equal(finishers.length, 2);
  });
});
