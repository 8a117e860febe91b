import { Worker } from 'node:worker_threads';
import { distPath } from '../dist';
import { connect, portChannel, type Remote } from './rpc';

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
  readonly events: object;
  /** Open calls are rejected with the same error. */
  readonly onCrash?: (error: Error) => void;
}

/** Runs a bundle of dist/ in a thread. */
export function startThread<Methods extends object>(
  bundle: string,
  { job, workerData, events, onCrash }: ThreadOptions,
): Thread<Methods> {
  const worker = new Worker(distPath(bundle), { workerData });
  const remote = connect<Methods>(portChannel(worker), events);

  function crash(cause: string): void {
    if (remote.$closed) return;
    const error = new Error(`${job} stopped unexpectedly: ${cause}`);
    remote.$close(error);
    onCrash?.(error);
  }
  worker.on('error', (error) => crash(error.message));
  worker.on('exit', (code) => crash(`exit code ${code}`));

  return {
    remote,
    async terminate(): Promise<void> {
      remote.$close(new Error(`${job} is closed.`));
      await worker.terminate();
    },
  };
}
