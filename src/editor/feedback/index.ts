import type { Disposable, ExtensionContext } from 'vscode';
import { ChangeDecorations } from './decorations';
import type { OpenComparisons } from '../panel/openComparisons';
import { SimilarityStatus } from './statusBar';
import { registerBaselineCommands } from '../baseline/commands';
import { BaselineMarks } from '../baseline/gutter';
import { registerBaselineHover } from '../baseline/hover';
import { LiveScores } from '../baseline/liveScores';
import { BaselineStore } from '../baseline/store';

/** Starts the status bar item, decorations, hovers and baseline commands, also for tabs that are already open. */
export function startEditorFeedback(context: ExtensionContext, comparisons: OpenComparisons): Disposable[] {
  const storage = context.storageUri ?? context.globalStorageUri;
  const scores = new LiveScores(new BaselineStore(context.workspaceState, storage.fsPath));
  return [
    scores,
    new SimilarityStatus(comparisons, scores),
    new ChangeDecorations(comparisons, scores),
    new BaselineMarks(scores),
    registerBaselineHover(scores),
    ...registerBaselineCommands(scores, comparisons),
  ];
}
