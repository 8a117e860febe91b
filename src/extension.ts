import type { ExtensionContext } from 'vscode';
import { registerCommands } from './editor/commands';
import { ChangeDecorations } from './editor/decorations';
import { OpenComparisons } from './editor/openComparisons';
import { SimilarityStatus } from './editor/statusBar';

export function activate({ subscriptions, extensionUri }: ExtensionContext): void {
  const comparisons = new OpenComparisons(extensionUri);
  subscriptions.push(
    comparisons,
    new SimilarityStatus(comparisons),
    new ChangeDecorations(comparisons),
    ...registerCommands(comparisons),
  );
}
