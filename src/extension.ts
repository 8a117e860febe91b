import type { ExtensionContext } from 'vscode';
import type { ApproxDiffApi } from './api';
import { startEditorFeedback } from './editor/baseline';
import { registerCommands } from './editor/commands';
import { createApi } from './editor/createApi';
import { closeLog } from './editor/log';
import { OpenComparisons } from './editor/openComparisons';
import { registerWaysIn } from './editor/waysIn';

export function activate(context: ExtensionContext): ApproxDiffApi {
  const { subscriptions, extensionUri, globalStorageUri } = context;
  const comparisons = new OpenComparisons(extensionUri);
  subscriptions.push(
    comparisons,
    ...startEditorFeedback(context, comparisons),
    ...registerCommands(comparisons),
    ...registerWaysIn(comparisons, globalStorageUri),
    { dispose: closeLog },
  );
  return createApi(comparisons);
}
