import { RelativePattern, Uri, workspace, type CancellationToken } from 'vscode';

const MAX_MATCHES = 200;
/** Few enough to leave the choices below them in sight. */
const MAX_NEIGHBOURS = 6;

/** The workspace's files whose name holds the query. With no query, a few from the folder of `near`. */
export async function findWorkspaceFiles(
  query: string,
  near: Uri | undefined,
  token: CancellationToken,
): Promise<Uri[]> {
  const name = query.trim().split(/[\\/]/).at(-1);
  const folder = near && workspace.getWorkspaceFolder(near) && Uri.joinPath(near, '..');
  const pattern = name ? `**/*${globOf(name)}*` : folder ? new RelativePattern(folder, '*') : '*';
  const found = await workspace.findFiles(pattern, undefined, MAX_MATCHES, token);
  found.sort((first, second) => first.path.localeCompare(second.path));
  return name ? found : found.slice(0, MAX_NEIGHBOURS);
}

/** Matches the text in either case. What has a meaning in a glob matches any one character. */
function globOf(text: string): string {
  return text
    .replace(/[*?[\]{},!]/g, '?')
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}
