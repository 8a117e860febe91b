import { InputError } from '../../support/inputError';
import { startThread, usableThreads, type Thread } from '../../support/threads/thread';
import type { ByteStore } from '../sources/byteStore';
import type { TextKernel } from './kernel';
import { claimPart, notePartConsumed, partCount, scanPart, scanPartAhead, shareScan, type SharedScan } from './parts';
import type { ScanJob } from './scan';
import type { ScannedChunk } from './splitLines';

export interface ScanMethods {
  join(shared: SharedScan): void;
}

export interface ScanEvents {
  scanned(part: number, chunks: ScannedChunk[]): void;
}

/** How a scan is divided among threads. It never changes the result. */
export interface ScanPlan {
  /** The reader thread and its helper threads together. */
  readonly threads: number;
  readonly partSize: number;
}

/** A little less than the kernel's chunk, so that one read holds a part and the end of its last line. */
const PART_SIZE = 508 * 1024;

/** A thread takes about as long to start as this many bytes take to scan. */
const MIN_BYTES_PER_THREAD = 12 * 1024 * 1024;

const LOOKAHEAD_PARTS_PER_THREAD = 8;

/** Undefined if one thread alone would be quicker. */
export function planParallelScan(stores: readonly ByteStore[]): ScanPlan | undefined {
  const bytes = stores.reduce((sum, { size }) => sum + size, 0);
  const worthwhile = Math.floor(bytes / MIN_BYTES_PER_THREAD);
  // Text that is in memory would have to be copied to each helper.
  if (worthwhile < 2 || stores.some((store) => 'bytes' in store)) return undefined;
  return { threads: Math.min(worthwhile, usableThreads()), partSize: PART_SIZE };
}

/** A thread pool for a single scan. The reader thread scans too, so it never waits for a helper thread to start. */
export class ScanPool {
  private readonly helpers: Thread<ScanMethods>[];
  private readonly finished = new Map<number, ScannedChunk[]>();
  private failure?: Error;
  private wake?: () => void;

  constructor(private readonly plan: ScanPlan) {
    const events: ScanEvents = {
      scanned: (part, chunks) => {
        this.finished.set(part, chunks);
        this.wake?.();
      },
    };
    this.helpers = Array.from({ length: plan.threads - 1 }, () =>
      startThread<ScanMethods>('scanWorker.js', { job: 'A thread that reads the files', events }),
    );
  }

  /** The chunks of each job, as the plain `scan` gives them. They must be read in the jobs' order, each to its end. */
  scan(kernel: TextKernel, jobs: readonly ScanJob[]): AsyncIterable<ScannedChunk>[] {
    const { threads, partSize } = this.plan;
    const shared = shareScan(jobs, partSize, threads * LOOKAHEAD_PARTS_PER_THREAD);
    for (const { remote } of this.helpers) remote.join(shared).catch((error: Error) => this.fail(error));
    return jobs.map((_, at) => this.chunksOf(kernel, shared, partCount(shared, at), partCount(shared, at + 1)));
  }

  /** Must finish before the stores are closed. */
  async stop(): Promise<void> {
    await Promise.all(this.helpers.map((helper) => helper.terminate()));
  }

  private async *chunksOf(
    kernel: TextKernel,
    shared: SharedScan,
    firstPart: number,
    endPart: number,
  ): AsyncGenerator<ScannedChunk> {
    for (let part = firstPart; part < endPart; part++) {
      yield* await this.take(kernel, shared, part);
      notePartConsumed(shared);
    }
  }

  /** The chunks of a part. While a helper thread is still scanning it, the reader scans later parts. */
  private async take(kernel: TextKernel, shared: SharedScan, part: number): Promise<Iterable<ScannedChunk>> {
    for (;;) {
      if (this.failure) throw this.failure;
      const chunks = this.finished.get(part);
      if (this.finished.delete(part) && chunks) return chunks;
      const free = claimPart(shared);
      if (free === part) return scanPart(kernel, shared, part);
      if (free !== undefined) this.finished.set(free, scanPartAhead(kernel, shared, free));
      await new Promise<void>((resolve) => (free === undefined ? (this.wake = resolve) : setImmediate(resolve)));
    }
  }

  private fail(error: Error): void {
    // An error keeps its name between threads, but not its class.
    this.failure ??= error.name === 'InputError' ? new InputError(error.message) : error;
    this.wake?.();
  }
}
