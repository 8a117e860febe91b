import { TabInputCustom, TabInputText, TabInputTextDiff, window, type Tab, type Uri } from 'vscode';

/** The file in front. Above 50 MB VS Code gives extensions no editor and no document, but the tab still has the URI. */
export function activeUri(): Uri | undefined {
  const { activeTab } = window.tabGroups.activeTabGroup;
  const uris = activeTab ? urisOf(activeTab) : [];
  return uris.length === 1 ? uris[0] : (window.activeTextEditor?.document.uri ?? uris.at(-1));
}

export function openUris(): Uri[] {
  return window.tabGroups.all.flatMap((group) => group.tabs.flatMap(urisOf));
}

function urisOf({ input }: Tab): Uri[] {
  if (input instanceof TabInputText || input instanceof TabInputCustom) return [input.uri];
  return input instanceof TabInputTextDiff ? [input.original, input.modified] : [];
}
