import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { commands, ProgressLocation, Uri, window, workspace } from 'vscode';
import { FORMAT_NAMES, FORMATS, type FormatName } from '../../comparison/export/formats';
import { messageOf } from '../../support/errors';
import { log } from '../log';
import { withoutLinks } from '../plainText';
import type { Session } from '../session/session';
import { fileName, nameOf, uriOf, urisOf } from '../session/side';
import { viewMayTakeFocus } from '../viewFocus';

const FORMAT_ITEMS = FORMAT_NAMES.flatMap((format) => {
  const { file } = FORMATS[format];
  return file ? [{ format, ...file }] : [];
});

/** Asks for a format and a place, and has the worker write the best result so far. */
export async function exportComparison(session: Session): Promise<void> {
  if (!session.status.summary) return void window.showInformationMessage('There is no result to export yet.');
  const item = await window.showQuickPick(FORMAT_ITEMS, {
    title: 'Export the comparison as…',
    ignoreFocusOut: viewMayTakeFocus(),
  });
  if (!item) return;
  const target = await window.showSaveDialog({ title: 'Export', defaultUri: suggestTarget(session, item.extension) });
  if (!target) return;
  try {
    if (await isCompared(target, session)) throw new Error('It is one of the compared files. Choose another name.');
    const progress = { location: ProgressLocation.Window, title: 'Exporting the comparison' };
    await window.withProgress(progress, () => write(session, target, item.format));
    log().info(`Exported to ${target.toString(true)}`);
    void offerToOpen(target);
  } catch (error) {
    const message = `Nothing was exported to ${fileName(target)}. ${messageOf(error)}`;
    log().error(message);
    void window.showErrorMessage(withoutLinks(message));
  }
}

function suggestTarget({ sides }: Session, extension: string): Uri | undefined {
  const neighbour = urisOf(sides).find(({ scheme }) => scheme === 'file');
  const folder = neighbour ? Uri.joinPath(neighbour, '..') : workspace.workspaceFolders?.[0]?.uri;
  const [a, b] = [sides.a, sides.b].map((side) => posix.parse(nameOf(side)).name);
  return folder && Uri.joinPath(folder, `${a}-vs-${b}.${extension}`);
}

async function isCompared(target: Uri, { sides, goodRuns }: Session): Promise<boolean> {
  const [identity, ...compared] = await Promise.all(
    [target, ...urisOf(sides), ...goodRuns.flatMap(uriOf)].map(identityOf),
  );
  return compared.includes(identity);
}

/** A key that all names of one file share: its links, and other spellings where the file system ignores case. */
async function identityOf(uri: Uri): Promise<string> {
  const stats = uri.scheme === 'file' ? await stat(uri.fsPath, { bigint: true }).catch(() => undefined) : undefined;
  return stats?.ino ? `${stats.dev}:${stats.ino}` : uri.toString().toLowerCase();
}

/** The worker reaches only the disk, so any other file system gets a copy. */
async function write(session: Session, target: Uri, format: FormatName): Promise<void> {
  if (target.scheme === 'file') return session.exportTo(target.fsPath, format);
  const folder = await mkdtemp(join(tmpdir(), 'approxdiff-'));
  try {
    const path = join(folder, 'export');
    await session.exportTo(path, format);
    await workspace.fs.copy(Uri.file(path), target, { overwrite: true });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function offerToOpen(target: Uri): Promise<void> {
  if (await window.showInformationMessage(withoutLinks(`Exported to ${fileName(target)}.`), 'Open'))
    await commands.executeCommand('vscode.open', target);
}
