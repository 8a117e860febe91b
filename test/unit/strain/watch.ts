import { EventEmitter, once } from 'node:events';
import type { Source } from '../../../src/text/sources/source';
import { ComparisonClient } from '../../../src/worker/comparison/client';
import type { Status } from '../../../src/worker/comparison/protocol';
import { INITIAL_STATUS, isWorking } from '../../../src/worker/comparison/status';

/** Starts a comparison. `until` waits for a status, by default the one in which its work has ended. */
export function watch(a: Source, b: Source, budget = 1000) {
  const events = new EventEmitter();
  let status = INITIAL_STATUS;
  const client = new ComparisonClient(
    { a, b, text: {}, aligner: { algorithm: 'auto', seed: 1 }, budgetSetting: budget },
    (next) => events.emit('status', (status = next)),
  );
  async function until(holds?: (status: Status) => boolean) {
    while (isWorking(status) && !holds?.(status)) await once(events, 'status');
    return status;
  }
  return { client, until };
}
