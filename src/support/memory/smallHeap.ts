// V8 aborts a process whose heap is full, and nothing within the process can catch the abort. A worker thread does not
// help: one large allocation there still aborts the process. So with a small heap the program runs again in a child
// process, and the parent turns V8's crash report into a one-line error. The parent captures the child's descriptor 2
// to get that report, and passes the real standard error to the child under another descriptor.
import { once } from 'node:events';
import { existsSync, writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { HEAP_TOO_SMALL } from './outOfMemory';

/**
 * Lines are kept outside the heap, so this much is ample. Node's default is larger on a machine with 2 GB of memory.
 */
const MIN_AMPLE_HEAP_BYTES = 512 << 20;

/** Set only in the child, to the descriptor of the real standard error. */
const STDERR_VARIABLE = 'APPROXDIFF_STDERR_FD';

const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A path such as the shell's `<(command)` gives. The child must inherit the descriptor that it names. */
const DESCRIPTOR_PATH = /\/(?:dev|proc\/self)\/fd\/(\d+)$/;
const STDERR = 2;
const FULL_HEAP_REPORT = /heap out of memory|javascript OOM|process out of memory/i;

/** Gives the exit status of `run`, which is called in this process or, if the heap is small, in a child. */
export async function guardingHeap(run: () => Promise<number>): Promise<number> {
  const descriptor = process.env[STDERR_VARIABLE];
  if (descriptor) await adoptStandardError(Number(descriptor));
  else if (getHeapStatistics().heap_size_limit < MIN_AMPLE_HEAP_BYTES) return runInChild();
  return run();
}

async function runInChild(): Promise<number> {
  const { spawn } = await import('node:child_process');
  const named = process.argv.map((arg) => Number(DESCRIPTOR_PATH.exec(arg)?.[1])).filter(isOpen);
  const stderr = Math.max(STDERR, ...named) + 1;
  const others = Array.from({ length: stderr }, (_, fd) => (named.includes(fd) ? fd : 'ignore')).slice(STDERR + 1);
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', 'pipe', ...others, STDERR],
    env: { ...process.env, [STDERR_VARIABLE]: String(stderr) },
  });
  const report: Buffer[] = [];
  child.stderr?.on('data', (chunk: Buffer) => report.push(chunk));
  let received: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals): void => void child.kill((received = signal));
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
  const [status, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals | null];
  for (const signal of FORWARDED_SIGNALS) process.off(signal, forward);

  // Die of the same signal as the child: a shell stops its script only if the program was killed by the signal.
  const interruption = received ?? FORWARDED_SIGNALS.find((forwarded) => forwarded === signal);
  if (interruption) process.kill(process.pid, interruption);
  const text = Buffer.concat(report);
  if (FULL_HEAP_REPORT.test(text.toString())) throw new Error(HEAP_TOO_SMALL);
  if (text.length > 0) process.stderr.write(text);
  if (status === null) throw new Error(`the comparison was ended by ${signal}`);
  return status;
}

function isOpen(descriptor: number): boolean {
  return existsSync(`/dev/fd/${descriptor}`);
}

async function adoptStandardError(fd: number): Promise<void> {
  const { isatty, WriteStream } = await import('node:tty');
  const stream = isatty(fd)
    ? new WriteStream(fd)
    : new Writable({ write: (bytes: Buffer, _, done): void => done(writeAll(fd, bytes)) });
  Object.defineProperty(process, 'stderr', { value: Object.assign(stream, { fd }) });
}

/** Blocks, as Node's own standard error does for files and pipes. */
function writeAll(fd: number, bytes: Buffer): Error | undefined {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      // A pipe that is shared with standard output is non-blocking, so retry while it is full.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return error as Error;
    }
  }
  return undefined;
}
