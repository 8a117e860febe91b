import { commands, window, type Disposable } from 'vscode';
import { explainNoDivergence } from '../../view/format';
import { canRefine, isWorking } from '../../worker/comparison/status';
import { checkLogOrder } from './checkOrder';
import { exportComparison } from '../panel/exportComparison';
import type { OpenComparisons } from '../panel/openComparisons';
import type { ComparisonPanel } from '../panel/panel';
import { activeUri } from '../tabs';
import { asUri } from './compareCommands';
import { VIEW_COMMANDS } from '../../view/protocol';

export function registerCommands(comparisons: OpenComparisons): Disposable[] {
  const handlers: Record<string, (...args: unknown[]) => unknown> = {
    ...Object.fromEntries(
      VIEW_COMMANDS.map((name) => [`approxDiff.${name}`, (): void => comparisons.current?.run(name)]),
    ),
    'approxDiff.checkOrder': (uri) => checkLogOrder(asUri(uri) ?? activeUri()),
    'approxDiff.showComparison': () => comparisons.current?.webviewPanel.reveal(),
    'approxDiff.firstDivergence': () => showDivergence(comparisons.current),
    'approxDiff.toggleFollow': () => comparisons.current?.toggleFollow(),
    'approxDiff.addGoodRun': () => comparisons.current?.addGoodRun(),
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
  const known = new Map<string, boolean>();
  return comparisons.onDidChange(() => {
    const status = comparisons.current?.session.status;
    for (const [name, holds] of Object.entries({ canRefine, canStop: isWorking })) {
      const value = status !== undefined && holds(status);
      if (known.get(name) !== value) void commands.executeCommand('setContext', `approxDiff.${name}`, value);
      known.set(name, value);
    }
  });
}
