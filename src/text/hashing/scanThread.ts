import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { distPath } from '../../dist';
import { InputError } from '../../support/inputError';
import type { ScanJob } from './scan';
import type { ScannedChunk } from './splitLines';

/** `scan` on a thread of its own. It starts at once, and its chunks wait until they are asked for. */
export class ScanThread {
  private readonly worker: Worker;
  private readonly messages: AsyncIterable<unknown[]>;

  constructor(private readonly job: ScanJob) {
    this.worker = new Worker(distPath('scanWorker.js'), { workerData: job, execArgv: [] });
    const exited = new AbortController();
    this.messages = on(this.worker, 'message', { signal: exited.signal });
    this.worker.once('exit', () => exited.abort());
    // `messages` reports an error to its reader; this keeps one that comes after the reader has left from being thrown.
    this.worker.on('error', () => undefined);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<ScannedChunk> {
    try {
      for await (const [message] of this.messages) {
        const chunk = message as ScannedChunk;
        yield chunk;
        if (chunk.position + chunk.length === this.job.store.size) return;
      }
    } catch (error) {
      // An error keeps its name between threads, but not its class.
      const { name, message } = error as Error;
      if (name === 'InputError') throw new InputError(message);
      throw name === 'AbortError' ? new Error(`The thread that reads ${this.job.store.name} stopped early`) : error;
    }
  }

  /** Must finish before the store is closed. */
  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
