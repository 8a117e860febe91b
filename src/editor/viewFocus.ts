// VS Code focuses a webview by a message, which is delayed while the page starts. If a picker opens in the meantime,
// the late message takes the focus from the picker and so closes it. This file keeps such a picker open.
import { commands, type WebviewPanel } from 'vscode';

const panels = new Set<WebviewPanel>();
const starting = new Set<WebviewPanel>();

/** Tracks a comparison's panel. Call the returned function once its view has started. */
export function followViewFocus(panel: WebviewPanel): () => void {
  const sets = [panels, starting];
  for (const set of sets) set.add(panel);
  panel.onDidDispose(() => sets.forEach((set) => set.delete(panel)));
  return () => {
    // Gives the keyboard back to a picker, and does nothing if none is open.
    if (starting.delete(panel)) void commands.executeCommand('workbench.action.focusQuickOpen');
  };
}

/** Whether a picker that opens now needs `ignoreFocusOut`. */
export function viewMayTakeFocus(): boolean {
  return starting.size > 0 || [...panels].some(({ active }) => active);
}
