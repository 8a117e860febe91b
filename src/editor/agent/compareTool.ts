// The tool through which the editor's chat agent compares two files.
import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';
import * as vscode from 'vscode';
import { codeSpan } from '../../support/markdownText';
import { Session } from '../session/session';
import { documentSide, fileName } from '../session/side';
import { uriOfPath } from '../commands/compareCommands';
import type { ToolApi, ToolCall, ToolPreparation } from './toolApi';

/** Must match the name in package.json. */
const TOOL_NAME = 'approxdiff_compare';

/** Registers nothing in a VS Code that is too old to have chat tools. */
export function registerCompareTool(): vscode.Disposable[] {
  const { lm, LanguageModelToolResult, LanguageModelTextPart } = vscode as unknown as ToolApi;
  if (!lm?.registerTool) return [];
  const invoke = async (call: ToolCall, token: vscode.CancellationToken): Promise<unknown> =>
    new LanguageModelToolResult([new LanguageModelTextPart(await compare(urisOf(call), token))]);
  return [lm.registerTool(TOOL_NAME, { prepareInvocation, invoke })];
}

async function prepareInvocation(call: ToolCall): Promise<ToolPreparation> {
  const uris = urisOf(call);
  const invocationMessage = new vscode.MarkdownString(`Comparing ${uris.map(fileName).map(codeSpan).join(' and ')}`);
  const outside = (await Promise.all(uris.map(pathOutsideWorkspace))).filter((path) => path !== undefined);
  if (outside.length === 0) return { invocationMessage };
  const message = `Parts of ${outside.map(codeSpan).join(' and ')} would be shown to the chat's model.`;
  const title = 'Read files outside the workspace?';
  return { invocationMessage, confirmationMessages: { title, message: new vscode.MarkdownString(message) } };
}

/** Only paths are taken, since a URI could name a place on the network. */
function urisOf({ input }: ToolCall): vscode.Uri[] {
  return ['pathA', 'pathB'].map((name) => {
    const path = input[name];
    if (typeof path !== 'string' || path === '') throw new Error(`${name} must be the path of a file.`);
    return uriOfPath(path);
  });
}

/** The file's path if it lies outside the workspace. Symbolic links are resolved, as one may lead out of it. */
async function pathOutsideWorkspace(uri: vscode.Uri): Promise<string | undefined> {
  if (!vscode.workspace.getWorkspaceFolder(uri)) return uri.fsPath;
  if (uri.scheme !== 'file') return undefined;
  const resolved = ({ fsPath }: vscode.Uri): Promise<string> => realpath(fsPath).catch(() => fsPath);
  const folders = vscode.workspace.workspaceFolders ?? [];
  const [path, ...roots] = await Promise.all([uri, ...folders.map((folder) => folder.uri)].map(resolved));
  const relativePaths = roots.map((root) => relative(root, path));
  return relativePaths.some((fromRoot) => !isAbsolute(fromRoot) && fromRoot.split(sep)[0] !== '..') ? undefined : path;
}

async function compare([a, b]: vscode.Uri[], token: vscode.CancellationToken): Promise<string> {
  const session = new Session({ a: documentSide(a), b: documentSide(b) }, { mayAutoRefine: false });
  const listener = token.onCancellationRequested(() => session.dispose());
  try {
    const { activity } = await session.firstOutcome();
    if (activity.kind === 'failed') throw new Error(activity.message);
    if (!session.worker) throw new vscode.CancellationError();
    return await session.worker.readBrief();
  } finally {
    listener.dispose();
    session.dispose();
  }
}
