import { FileType, Uri, window, workspace, type QuickPickItem } from 'vscode';
import { withoutIcons } from '../plainText';
import { fileName } from '../session/side';
import { viewMayTakeFocus } from '../viewFocus';
import { ARCHIVE_ENDING } from '../../text/packing/endings';

export async function isFolder(uri: Uri): Promise<boolean> {
  return workspace.fs.stat(uri).then(
    ({ type }) => Boolean(type & FileType.Directory),
    () => false,
  );
}

/** Whether a URI is a folder or an archive on disk. An archive is told by its name, which saves unpacking it. */
export async function isRunAt(uri: Uri): Promise<boolean> {
  return uri.scheme === 'file' && (ARCHIVE_ENDING.test(uri.path) || isFolder(uri));
}

export async function browseForRun(kind: 'folder' | 'archive', near?: Uri): Promise<Uri | undefined> {
  const isForFolder = kind === 'folder';
  const options = { canSelectFiles: !isForFolder, canSelectFolders: isForFolder, openLabel: 'Compare' };
  return (await window.showOpenDialog({ ...options, defaultUri: near && Uri.joinPath(near, '..') }))?.[0];
}

/** Asks what to compare a run with, and offers its neighbours first. */
export async function pickRun(first: Uri): Promise<Uri | undefined> {
  const parent = Uri.joinPath(first, '..');
  const entries = await workspace.fs.readDirectory(parent).then(undefined, (): [string, FileType][] => []);
  const neighbours = entries
    .filter(([name, type]) => type & FileType.Directory || ARCHIVE_ENDING.test(name))
    .filter(([name]) => name !== fileName(first) && !name.startsWith('.'));
  const items: (QuickPickItem & { resolve(): Uri | Promise<Uri | undefined> })[] = [
    ...neighbours.map(([name, type]) => ({
      label: `$(${type & FileType.Directory ? 'folder' : 'file-zip'}) ${withoutIcons(name)}`,
      resolve: () => Uri.joinPath(parent, name),
    })),
    { label: '$(folder-opened) Browse for a folder…', resolve: () => browseForRun('folder', first) },
    { label: '$(folder-opened) Browse for an archive…', resolve: () => browseForRun('archive', first) },
  ];
  const title = `Compare ${fileName(first)} with…`;
  return (await window.showQuickPick(items, { title, ignoreFocusOut: viewMayTakeFocus() }))?.resolve();
}
