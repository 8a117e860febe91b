import assert from 'node:assert/strict';
import { LOG_FORMATS, SECONDS_APART } from './formats';
import { compareRuns, isLog, marked, secondsOf, unmarked } from './consumers';

// Each title names the file to change if the test fails.
for (const [name, format] of Object.entries(LOG_FORMATS))
  describe(`the format of ${name}`, () => {
    const [routine, failure] = [format.routine, format.failure].map(unmarked);

    it('is detected as a log (logs/masks/detection.ts)', () =>
      assert.deepEqual(
        [routine, failure].filter((line) => !isLog([line])),
        [],
      ));

    it('has its noise masked (kernels/text/masks)', () =>
      assert.deepEqual([marked(routine), marked(failure)], [format.routine, format.failure]));

    it('has its times read (logs/times)', async () =>
      assert.deepEqual(await secondsOf([routine, failure]), format.isUntimed ? [] : [0, SECONDS_APART]));

    it('has its levels read (logs/entries/header.ts)', async () => {
      assert.deepEqual((await compareRuns([routine], [routine, failure])).newSeverities, ['error']);
      assert.deepEqual((await compareRuns([failure], [routine, failure])).newSeverities, ['info']);
    });
  });
