// An extension that shares the extension host with ours, and shows in the status bar what goes on there.
import type { Worker } from 'node:worker_threads';
import { commands, lm, window } from 'vscode';
import { watchStalls } from './stalls';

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
    const { stall, withCore, inOurCode } = (stalls ??= watchStalls()).take();
    report = `reports ${++reports}, stall ${stall}, withCore ${withCore}, inOurCode ${inOurCode}`;
    show();
  });
  commands.registerCommand('probe.tool', invokeTool);
  show();
  item.command = 'workbench.action.closeAllEditors';
  item.show();
}

/** Calls the chat tool on two paths that are typed, as an agent would, and shows the length of its answer. */
async function invokeTool() {
  // A webview takes the focus back a moment after the palette has closed.
  const [pathA, pathB] = (await window.showInputBox({ title: 'Two paths', ignoreFocusOut: true }))?.split('|') ?? [];
  const outcome = await lm.invokeTool('approxdiff_compare', { input: { pathA, pathB } }).then(
    ({ content }) => `answered with ${content[0].value.length} characters`,
    () => 'was refused',
  );
  void window.showInformationMessage(`The tool ${outcome} for ${pathB}`);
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
