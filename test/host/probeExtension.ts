// An extension that shares the extension host with ours, and shows in the status bar what goes on there.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import type { Worker } from 'node:worker_threads';
import { commands, window } from 'vscode';

export function activate() {
  const item = window.createStatusBarItem('probe');
  const workers = new Set<Worker>();
  const delays = monitorEventLoopDelay({ resolution: 1 });
  let report = 'reports 0';
  let reports = 0;
  const show = () => void (item.text = `workers ${workers.size}, ${report}`);

  process.on('worker', (worker) => {
    workers.add(worker);
    worker.once('exit', () => workers.delete(worker) && show());
    show();
  });
  commands.registerCommand('probe.crash', () => workers.forEach((worker) => worker.terminate()));
  commands.registerCommand('probe.stall', () => {
    report = `reports ${++reports}, stall ${delays.max / 1e6}`;
    delays.reset();
    show();
  });
  delays.enable();
  show();
  item.show();
}
