import { availableParallelism, getPriority, setPriority } from 'node:os';
import { parentPort, Worker, type MessagePort } from 'node:worker_threads';
import { distPath } from '../../dist';
import { HEAP_TOO_SMALL } from '../memory/outOfMemory';
import { connect, type Channel, type Remote } from './rpc';

export interface Thread<Methods extends object> {
  readonly remote: Remote<Methods>;
  /** Ends the thread, and any that it started, at once. Open calls are rejected. */
  terminate(): Promise<void>;
}

interface ThreadOptions {
  /** What the thread does, as the subject of a sentence: "The comparison". */
  readonly job: string;
  readonly workerData?: unknown;
  /** The methods that the thread may call. */
  readonly events?: object;
  /** Open calls are rejected with the same error. */
  readonly onCrash?: (error: Error) => void;
}

/** Gives about a third of an ordinary thread's CPU share. With less, a busy machine would starve the thread. */
const BACKGROUND_NICENESS = 5;

/** Further threads would mostly wait for the steps that cannot run in parallel. */
const MAX_THREADS = 8;

/** How many threads should share one job. */
export function usableThreads(): number {
  return Math.min(availableParallelism(), MAX_THREADS);
}

/**
 * Permanently lowers the priority of this thread and of the threads that it starts. Linux only: elsewhere priority
 * belongs to the whole process.
 */
export function lowerThreadPriority(): void {
  if (process.platform === 'linux' && getPriority() < BACKGROUND_NICENESS) setPriority(BACKGROUND_NICENESS);
}

/** Runs a bundle of dist/ in a thread. */
export function startThread<Methods extends object>(
  bundle: string,
  { job, workerData, events = {}, onCrash }: ThreadOptions,
): Thread<Methods> {
  // The process's own flags, such as a test runner's loader, would only slow a bundle's start.
  const worker = new Worker(distPath(bundle), { workerData, execArgv: [] });
  const remote = connect<Methods>(channelOf(worker), events);

  function crash(cause: string): void {
    if (remote.$closed) return;
    const error = new Error(`${job} stopped unexpectedly: ${cause}`);
    remote.$close(error);
    onCrash?.(error);
  }
  worker.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    crash(code === 'ERR_WORKER_OUT_OF_MEMORY' ? HEAP_TOO_SMALL : message),
  );
  worker.on('exit', (code) => crash(`exit code ${code}`));

  return {
    remote,
    async terminate(): Promise<void> {
      remote.$close(new Error(`${job} is closed.`));
      await worker.terminate();
    },
  };
}

/** For a thread's entry point: serves `methods` to the parent thread, and returns the parent's events. */
export function serveParent<Events extends object>(methods: object): Remote<Events> {
  if (!parentPort) throw new Error('This file must run in a worker thread.');
  return connect<Events>(channelOf(parentPort), methods);
}

function channelOf(port: Worker | MessagePort): Channel {
  return { post: (message) => port.postMessage(message), listen: (receive) => port.on('message', receive) };
}
