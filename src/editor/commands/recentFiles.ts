import { Uri, type Memento } from 'vscode';

const KEY = 'recentFiles';
const MAX_FILES = 12;

let storage: Memento | undefined;

export function keepRecentFilesIn(memento: Memento): void {
  storage = memento;
}

/** The files that were compared last in this workspace, the latest first. Some may be gone by now. */
export function recentFiles(): Uri[] {
  return stored().map((uri) => Uri.parse(uri));
}

export function noteRecentFiles(uris: readonly Uri[]): void {
  const latest = uris.filter(({ scheme }) => scheme === 'file').map(String);
  void storage?.update(KEY, [...new Set([...latest.toReversed(), ...stored()])].slice(0, MAX_FILES));
}

function stored(): string[] {
  return [storage?.get(KEY)].flat().filter((uri) => typeof uri === 'string');
}
