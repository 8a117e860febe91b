import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { runLanes } from '../../lanes';

describe('the lanes of npm test', () => {
  const LANES = [
    ['a1', 'a2'],
    ['b1', 'b2'],
  ];

  function start(failing?: string) {
    const events: string[] = [];
    const done = runLanes(LANES, async (step) => {
      events.push(`+${step}`);
      await setImmediate();
      events.push(`-${step}`);
      if (step === failing) throw new Error(step);
    });
    return { events, done };
  }

  it('run side by side, each in its own order', async () => {
    const { events, done } = start();
    await done;
    assert.equal(events.join(' '), '+a1 +b1 -a1 +a2 -b1 +b2 -a2 -b2');
  });

  it('start nothing after a failure, and fail once the rest has ended', async () => {
    const { events, done } = start('a1');
    await assert.rejects(done, /a1/);
    assert.equal(events.join(' '), '+a1 +b1 -a1 -b1');
  });
});
