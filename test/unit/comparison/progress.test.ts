import assert from 'node:assert/strict';
import { describeProgress, ProgressMeter, type Progress } from '../../../src/comparison/progress';

describe('the progress of refining', () => {
  /** Each poll is the milliseconds since the start, the work spent and the work left. */
  function reportsOf(...polls: [number, number, number][]) {
    const aligner = { workToExact: 0 };
    const reports: Progress[] = [];
    let now = 0;
    const meter = new ProgressMeter(
      aligner,
      (progress) => reports.push(progress),
      () => now,
    );
    for (const [time, spent, left] of polls) {
      [now, aligner.workToExact] = [time, left];
      meter.poll(spent);
    }
    return reports;
  }

  it('goes by the measured pace', () => {
    assert.deepEqual(reportsOf([2000, 100, 300]), [{ fraction: 0.25, secondsLeft: 6 }]);
    assert.deepEqual(reportsOf([8000, 100, 300]), [{ fraction: 0.25, secondsLeft: 24 }]);
  });

  it('waits a moment before each report', () => {
    const reports = reportsOf([100, 10, 90], [500, 50, 50], [600, 60, 40], [1000, 75, 25]);
    assert.deepEqual(
      reports.map(({ fraction }) => fraction),
      [0.5, 0.75],
    );
  });

  it('does not go back when the estimate grows, though the time left does', () => {
    assert.deepEqual(reportsOf([1000, 100, 100], [2000, 200, 1000])[1], { fraction: 0.5, secondsLeft: 10 });
  });

  it('says nothing without a pace, or without an end', () => {
    assert.deepEqual(reportsOf([1000, 0, 100], [2000, 100, Infinity]), []);
  });

  it('is worded as an estimate, and never as done', () => {
    const texts = [0, 12.4, 119, 150, 20_000].map((secondsLeft) => describeProgress({ fraction: 1, secondsLeft }));
    assert.deepEqual(
      texts,
      ['1 s', '12 s', '119 s', '3 min', '6 h'].map((time) => `99%, about ${time} left`),
    );
  });
});
