import { setTimeout as delay } from 'node:timers/promises';
import type { FormatName } from '../../comparison/export/formats';
import type { ComparisonRequest } from './job';
import type { ExportMethods, LifetimeMethods, Status, WorkerEvents, WorkerMethods } from './protocol';
import type { Remote } from '../../support/rpc';
import { failure } from './status';
import { startThread, type Thread } from '../../support/thread';

/** How long a worker may take to release its files before it is ended regardless. */
const CLOSE_GRACE_MILLISECONDS = 1000;

/** A comparison that runs in a worker thread. It starts at once. */
export class ComparisonClient {
  private readonly thread: Thread<WorkerMethods & ExportMethods & LifetimeMethods>;
  private closed = false;

  constructor(request: ComparisonRequest, onStatus: (status: Status) => void) {
    const statusChanged = (status: Status): void => {
      if (!this.closed) onStatus(status);
    };
    this.thread = startThread('comparisonWorker.js', {
      job: 'The comparison',
      workerData: request,
      events: { statusChanged } satisfies WorkerEvents,
      onCrash: (error) => {
        statusChanged({ activity: failure(error) });
        // The thread's last reports may be handled after its end, and would hide the failure.
        this.closed = true;
      },
    });
  }

  get methods(): Remote<WorkerMethods> {
    return this.thread.remote;
  }

  exportTo(path: string, format: FormatName): Promise<void> {
    return this.thread.remote.exportTo(path, format);
  }

  /** Frees the threads and the files. No status is reported from here on. */
  async close(): Promise<void> {
    this.closed = true;
    const released = Promise.allSettled([this.thread.remote.close()]);
    await Promise.race([released, delay(CLOSE_GRACE_MILLISECONDS, undefined, { ref: false })]);
    await this.thread.terminate();
  }
}
