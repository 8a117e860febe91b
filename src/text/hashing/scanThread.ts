import { Readable } from 'node:stream';
import { InputError } from '../../support/inputError';
import { startThread, type Thread } from '../../support/thread';
import type { ScanJob } from './scan';
import type { ScannedChunk } from './splitLines';

export interface ScanMethods {
  scan(job: ScanJob): void;
}

export interface ScanEvents {
  scanned(chunk: ScannedChunk): void;
}

/** `scan` on a thread of its own. It starts at once, and its chunks wait until they are asked for. */
export class ScanThread {
  private readonly chunks = new Readable({ objectMode: true, read: (): void => undefined });
  private readonly thread: Thread<ScanMethods>;
  private failure?: Error;

  constructor(job: ScanJob) {
    const events: ScanEvents = { scanned: (chunk) => void this.chunks.push(chunk) };
    this.thread = startThread('scanWorker.js', { job: `The thread that reads ${job.store.name}`, events });
    void this.thread.remote
      .scan(job)
      .catch((error: Error) => (this.failure = error))
      .finally(() => this.chunks.push(null));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<ScannedChunk> {
    yield* this.chunks;
    // An error keeps its name between threads, but not its class.
    if (this.failure) throw this.failure.name === 'InputError' ? new InputError(this.failure.message) : this.failure;
  }

  /** Must finish before the store is closed. */
  stop(): Promise<void> {
    return this.thread.terminate();
  }
}
