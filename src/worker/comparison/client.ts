import { setTimeout as delay } from 'node:timers/promises';
import type { FormatName } from '../../comparison/export/formats';
import type { ComparisonRequest } from './job';
import type { ExportMethods, LifetimeMethods, Status, WorkerEvents, WorkerMethods } from './protocol';
import type { Remote } from '../../support/threads/rpc';
import { failure, hasFirstOutcome } from './status';
import { startThread, type Thread } from '../../support/threads/thread';
import type { SideName } from '../../text/sides';

/** How long a worker may take to release its files before it is ended regardless. */
const CLOSE_GRACE_MILLISECONDS = 1000;

/** A comparison that runs in a worker thread. It starts at once. */
export class ComparisonClient {
  private readonly thread: Thread<WorkerMethods & ExportMethods & LifetimeMethods>;
  private closed = false;
  private settle?: (status: Status) => void;
  /** Resolves with the first result, or when the work fails or is cancelled. It does not wait for refining. */
  readonly firstOutcome = new Promise<Status>((resolve) => (this.settle = resolve));

  constructor(request: ComparisonRequest, onStatus: (status: Status) => void) {
    const statusChanged = (status: Status): void => {
      if (!this.closed) onStatus(status);
      if (hasFirstOutcome(status)) this.settle?.(status);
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

  isUnchanged(side: SideName): Promise<boolean> {
    return this.thread.remote.isUnchanged(side);
  }

  readAppended(): Promise<boolean> {
    return this.thread.remote.readAppended();
  }

  /** Frees the threads and the files. No status is reported from here on. */
  async close(): Promise<void> {
    this.closed = true;
    this.settle?.({ activity: { kind: 'cancelled' } });
    const released = Promise.allSettled([this.thread.remote.close()]);
    await Promise.race([released, delay(CLOSE_GRACE_MILLISECONDS, undefined, { ref: false })]);
    await this.thread.terminate();
  }
}

/** Compares the bytes of two sides as they are, with no mask and no decoding, and exports that. */
export async function exportStrictly(request: ComparisonRequest, path: string, format: FormatName): Promise<void> {
  const aligner = { ...request.aligner, algorithm: 'auto' } as const;
  const client = new ComparisonClient(
    { ...request, aligner, goodRuns: [], text: { strict: true }, autoRefine: false, follows: false },
    () => undefined,
  );
  try {
    const { activity } = await client.firstOutcome;
    if (activity.kind === 'failed') throw new Error(activity.message);
    await client.exportTo(path, format);
  } finally {
    await client.close();
  }
}
