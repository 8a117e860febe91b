import { FileType, Uri, workspace, type CancellationToken } from 'vscode';

const MAX_MATCHES = 200;
/** Few enough to leave the choices below them in sight. */
const MAX_NEIGHBOURS = 6;

/** A few files from the folder of `near`, or else from the first folder of the workspace. */
export async function neighboursOf(near: Uri | undefined): Promise<Uri[]> {
  const folder =
    near && workspace.getWorkspaceFolder(near) ? Uri.joinPath(near, '..') : workspace.workspaceFolders?.[0]?.uri;
  if (!folder) return [];
  const entries = await workspace.fs.readDirectory(folder);
  const names = entries.filter(([name, type]) => type & FileType.File && !name.startsWith('.')).map(([name]) => name);
  return names
    .sort()
    .slice(0, MAX_NEIGHBOURS)
    .map((name) => Uri.joinPath(folder, name));
}

/** The workspace's files whose name holds the last part of the query. */
export async function findWorkspaceFiles(query: string, token: CancellationToken): Promise<Uri[]> {
  const name = query.trim().replace(/.*[\\/]/, '');
  return workspace.findFiles(`**/*${globOf(name)}${name && '*'}`, undefined, MAX_MATCHES, token);
}

/** Matches the text in either case. What has a meaning in a glob matches any one character. */
function globOf(text: string): string {
  return text
    .replace(/[*?[\]{},!]/g, '?')
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}
