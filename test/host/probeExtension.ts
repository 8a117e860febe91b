// An extension that shares the extension host with ours, and shows in the status bar what goes on there.
import { existsSync, readFileSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { commands, window } from 'vscode';

export function activate() {
  const item = window.createStatusBarItem('probe');
  const workers = new Set<Worker>();
  let stalls: ReturnType<typeof watchStalls> | undefined;
  let report = 'reports 0';
  let reports = 0;
  const show = () => void (item.text = `workers ${workers.size}, ${report}`);

  process.on('worker', (worker) => {
    workers.add(worker);
    worker.once('exit', () => workers.delete(worker) && show());
    show();
  });
  commands.registerCommand('probe.crash', () => workers.forEach((worker) => worker.terminate()));
  commands.registerCommand('probe.hold', () => process.once('worker', holdAfterEstimate));
  commands.registerCommand('probe.stall', () => {
    const { longest, ownLongest } = (stalls ??= watchStalls()).take();
    report = `reports ${++reports}, stall ${longest}, own ${ownLongest}`;
    show();
  });
  show();
  item.command = 'workbench.action.closeAllEditors';
  item.show();
}

const TICK_MS = 2;

/** Linux tells there how long a thread has run, and how long it has waited for a core, in nanoseconds. */
const SCHEDULING = '/proc/thread-self/schedstat';

/** The longest that the event loop has stood still, with and without the wait for a core. */
function watchStalls() {
  const isTold = existsSync(SCHEDULING);
  const clocks = () => ({
    now: performance.now(),
    waited: isTold ? Number(readFileSync(SCHEDULING, 'latin1').split(' ')[1]) / 1e6 : 0,
  });
  let [last, longest, ownLongest] = [clocks(), 0, 0];
  setInterval(() => {
    const next = clocks();
    longest = Math.max(longest, next.now - last.now);
    ownLongest = Math.max(ownLongest, next.now - last.now - (next.waited - last.waited));
    last = next;
  }, TICK_MS);
  return {
    take() {
      const stalls = { longest, ownLongest };
      longest = ownLongest = 0;
      return stalls;
    },
  };
}

/** An estimate is shown only while the files are read, which may be over before a slow window has drawn it. */
function holdAfterEstimate(worker: Worker) {
  const emit = worker.emit.bind(worker);
  let held: unknown[] | undefined;
  worker.emit = (event: string, ...args: unknown[]) => {
    if (event !== 'message') return emit(event, ...args);
    if (held) return held.push(args[0]) > 0;
    if (JSON.stringify(args).includes('"estimate":')) held = [];
    return emit(event, ...args);
  };
  const release = commands.registerCommand('probe.release', () => {
    release.dispose();
    worker.emit = emit;
    held?.forEach((message) => emit('message', message));
  });
}
