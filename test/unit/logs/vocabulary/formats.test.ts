import assert from 'node:assert/strict';
import { LOG_FORMATS, SECONDS_APART } from './formats';
import { compareRuns, isLog, marked, secondsOf, unmarked } from './consumers';

describe('detection, masks, order and Messages all read the samples of', () => {
  for (const [name, format] of Object.entries(LOG_FORMATS)) {
    it(name, async () => {
      const [routine, failure] = [format.routine, format.failure].map(unmarked);
      assert.deepEqual([isLog([routine]), isLog([failure])], [true, true]);
      assert.deepEqual([marked(routine), marked(failure)], [format.routine, format.failure]);
      assert.deepEqual(await secondsOf([routine, failure]), format.isUntimed ? [] : [0, SECONDS_APART]);
      assert.deepEqual((await compareRuns([routine], [routine, failure])).newSeverities, ['error']);
      assert.deepEqual((await compareRuns([failure], [routine, failure])).newSeverities, ['info']);
    });
  }
});
