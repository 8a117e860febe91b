// VS Code gives a webview the focus by a message, which waits for a page that is still starting, and which may be
// overtaken by a picker. When it arrives, it takes the focus from that picker, and so would close it.
import { commands, type WebviewPanel } from 'vscode';

const panels = new Set<WebviewPanel>();
const starting = new Set<WebviewPanel>();

/** Follows a comparison's panel. Call the function that is returned when its view has started. */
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
