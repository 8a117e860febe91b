import { FORMATS } from './formats/index';
import { assertOnlyAdded } from './formats/changes';
import { RUNS } from './formats/noise';
import { FAILURE, print, routine, SIZES } from './formats/script';

describe('a second run with one new error shows that change alone', () => {
  for (const [name, format] of Object.entries(FORMATS)) {
    for (const size of SIZES) {
      it(`${name}, ${size} lines`, async () => {
        const events = routine(size);
        const at = Math.floor(size * 0.7);
        const failing = [...events.slice(0, at), FAILURE, ...events.slice(at)];
        await assertOnlyAdded(print(format, RUNS.first, events), print(format, RUNS.second, failing), at);
      });
    }
  }
});
