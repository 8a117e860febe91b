import type { ExtensionContext } from 'vscode';
import type { ApproxDiffApi } from './api';
import { registerCompareTool } from './editor/agent/compareTool';
import { keepRecentFilesIn } from './editor/commands/recentFiles';
import { startEditorFeedback } from './editor/feedback';
import { registerCommands } from './editor/commands/commands';
import { createApi } from './editor/commands/createApi';
import { closeLog } from './editor/log';
import { OpenComparisons } from './editor/panel/openComparisons';
import { registerCompareCommands } from './editor/commands/compareCommands';
import { registerMemoryDocuments } from './editor/memoryDocuments';

export function activate(context: ExtensionContext): ApproxDiffApi {
  const { subscriptions, extensionUri, globalStorageUri } = context;
  keepRecentFilesIn(context.workspaceState);
  const comparisons = new OpenComparisons(extensionUri);
  subscriptions.push(
    registerMemoryDocuments(),
    comparisons,
    ...startEditorFeedback(context, comparisons),
    ...registerCommands(comparisons),
    ...registerCompareCommands(comparisons, globalStorageUri),
    ...registerCompareTool(),
    { dispose: closeLog },
  );
  return createApi(comparisons);
}
