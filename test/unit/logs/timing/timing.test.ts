import assert from 'node:assert/strict';
import { clock, compareRuns, NOUNS, times } from '../runs';

/** Each line takes a tenth of a second, and `extra` gives the milliseconds by which B is late at a line. */
const run = (count: number, extra: (at: number) => number) =>
  compareRuns((bad) => times(count, (at) => `${clock(bad, at * 100 + (bad ? extra(at) : 0))} INFO item ${at}`));

describe('timing', () => {
  it('finds the two lines of a jump, however long the log', async () => {
    for (const [count, slow] of [
      [60, 31],
      [60_000, 41_234],
    ]) {
      const { stretches, summary } = await run(count, (at) => (at >= slow ? 900_000 : 0));
      const lines = [slow - 1, slow + 1];
      assert.deepEqual(stretches, [{ a: lines, b: lines, secondsA: 0.1, secondsB: 900.1 }]);
      assert.match(summary, /\nTiming +B lost 15 min in lines/);
    }
  });

  it('finds a hang before a last line that differs, and no gain in an early end', async () => {
    const ending = (late: number) =>
      compareRuns((bad) => [
        ...times(30, (at) => `${clock(bad, at * 100)} INFO item ${at}`),
        bad ? `${clock(bad, late)} ERROR gave up` : `${clock(bad, 60_000)} INFO done`,
      ]);
    assert.deepEqual((await ending(902_900)).stretches, [{ a: [29, 31], b: [29, 31], secondsA: 57.1, secondsB: 900 }]);
    assert.deepEqual((await ending(3000)).stretches, []);
  });

  it('lists a steadily growing lag as one stretch, the largest loss first and gains last', async () => {
    const climb = (at: number, from: number, to: number, each: number) =>
      (Math.min(Math.max(at, from), to) - from) * each;
    const { stretches } = await run(
      3000,
      (at) => climb(at, 100, 1100, -50) + climb(at, 1500, 1501, 20_000) + climb(at, 2000, 2400, 300),
    );
    const losses = stretches.map(({ secondsA, secondsB }) => Math.round(secondsB - secondsA));
    assert.deepEqual(losses, [120, 20, -50]);
    assert.ok(Math.abs(stretches[0].b[0] - 2000) <= 2 && Math.abs(stretches[0].b[1] - 2401) <= 2);
  });

  it('finds nothing in jitter', async () => {
    const { stretches, summary } = await run(3000, (at) => (at * 7919) % 90);
    assert.deepEqual(stretches, []);
    assert.doesNotMatch(summary, /Timing/);
  });

  it('reads few lines of runs that keep pace', async () => {
    const { lags } = await run(500, (at) => at % 90);
    assert.ok(lags.length >= 2 && lags.length < 20, String(lags.length));
  });

  it('finds nothing in two days of traffic, whose lines match by chance', async () => {
    const { lags } = await compareRuns((bad, random) =>
      times(300, (at) => `${clock(bad, at * 10_000)} INFO served ${NOUNS[random.below(15)]}`),
    );
    assert.deepEqual(lags, []);
  });

  it('follows a clock with no date past midnight', async () => {
    const { stretches } = await compareRuns((bad) =>
      times(
        50,
        (at) =>
          `${clock(bad, (at + (bad ? 35_800 : 0) + (bad && at >= 30 ? 60 : 0)) * 1000).slice(11, 19)} INFO item ${at}`,
      ),
    );
    assert.deepEqual(stretches, [{ a: [29, 31], b: [29, 31], secondsA: 1, secondsB: 61 }]);
  });
});
