import { commands, window, type Disposable } from 'vscode';
import { explainNoDivergence } from '../../view/format';
import { canRefine, isWorking } from '../../worker/comparison/status';
import { checkLogOrder } from './checkOrder';
import { exportComparison } from '../panel/exportComparison';
import type { OpenComparisons } from '../panel/openComparisons';
import type { ComparisonPanel } from '../panel/panel';
import { activeUri } from '../tabs';
import { asUri } from './waysIn';

export function registerCommands(comparisons: OpenComparisons): Disposable[] {
  const handlers: Record<string, (...args: unknown[]) => unknown> = {
    'approxDiff.checkOrder': (uri) => checkLogOrder(asUri(uri) ?? activeUri()),
    'approxDiff.showComparison': () => comparisons.current?.webviewPanel.reveal(),
    'approxDiff.nextChange': () => comparisons.current?.run('nextChange'),
    'approxDiff.previousChange': () => comparisons.current?.run('previousChange'),
    'approxDiff.firstDivergence': () => showDivergence(comparisons.current),
    'approxDiff.find': () => comparisons.current?.run('find'),
    'approxDiff.toggleInline': () => comparisons.current?.run('toggleInline'),
    'approxDiff.toggleFolding': () => comparisons.current?.run('toggleFolding'),
    'approxDiff.goToLine': () => comparisons.current?.run('goToLine'),
    'approxDiff.openLine': () => comparisons.current?.run('openLine'),
    'approxDiff.swap': () => comparisons.current?.swap(),
    'approxDiff.export': () => comparisons.current && exportComparison(comparisons.current.session),
    'approxDiff.refine': () => comparisons.current?.session.worker?.refine(),
    'approxDiff.stop': () => comparisons.current?.session.stop(),
  };
  return [...Object.entries(handlers).map(([id, run]) => commands.registerCommand(id, run)), trackContext(comparisons)];
}

function showDivergence(panel: ComparisonPanel | undefined): void {
  const summary = panel?.session.status.summary;
  if (summary && summary.divergence === undefined) void window.showInformationMessage(explainNoDivergence(summary));
  else panel?.run('firstDivergence');
}

/** Keeps the context keys that decide which commands the palette offers. */
function trackContext(comparisons: OpenComparisons): Disposable {
  return comparisons.onDidChange(() => {
    const status = comparisons.current?.session.status;
    void commands.executeCommand('setContext', 'approxDiff.canRefine', status && canRefine(status));
    void commands.executeCommand('setContext', 'approxDiff.canStop', status && isWorking(status));
  });
}
