import type { Remote } from '../../support/threads/rpc';
import { startThread, type Thread } from '../../support/threads/thread';
import type { LiveEvents, LiveMethods } from './protocol';

/** The thread of one comparison that follows typing. */
export class LiveThread {
  private readonly staleFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly thread: Thread<LiveMethods>;

  constructor(events: LiveEvents) {
    this.thread = startThread('liveWorker.js', { job: 'The live score', workerData: this.staleFlag, events });
  }

  get methods(): Remote<LiveMethods> {
    return this.thread.remote;
  }

  /** While set, the text has edits that the thread has not been sent, and it cuts its work short. */
  get isStale(): boolean {
    return Atomics.load(this.staleFlag, 0) !== 0;
  }

  set isStale(isStale: boolean) {
    Atomics.store(this.staleFlag, 0, Number(isStale));
  }

  /** Frees the thread's memory and files. Pending calls are rejected. */
  terminate(): Promise<void> {
    return this.thread.terminate();
  }
}
