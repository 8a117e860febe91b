import { stat } from 'node:fs/promises';
import { Disposable, RelativePattern, Uri, workspace } from 'vscode';
import type { DiskChange } from '../view/protocol';

const POLL_INTERVAL_MILLISECONDS = 1000;

type Listener = (change: DiskChange) => void;

/** Tells when a file is no longer what it is now. Wait for it before reading, so that no change slips in between. */
export async function watchFile(uri: Uri, listener: Listener): Promise<Disposable> {
  return uri.scheme === 'file' ? poll(uri.fsPath, await stampOf(uri.fsPath), listener) : subscribe(uri, listener);
}

/** VS Code's watcher would miss network drives, excluded folders and the targets of links. */
function poll(path: string, firstStamp: string | undefined, listener: Listener): Disposable {
  let lastStamp = firstStamp;
  let ended = false;
  async function look(): Promise<void> {
    const stamp = await stampOf(path);
    if (ended) return;
    if (stamp !== lastStamp) listener(stamp === undefined ? 'deleted' : 'changed');
    lastStamp = stamp;
    timer.refresh();
  }
  const timer = setTimeout(() => void look(), POLL_INTERVAL_MILLISECONDS);
  return new Disposable(() => {
    ended = true;
    clearTimeout(timer);
  });
}

/** The change time gives away a rewrite that keeps the size and puts the modification time back. */
function stampOf(path: string): Promise<string | undefined> {
  return stat(path, { bigint: true }).then(
    ({ ino, size, mtimeNs, ctimeNs }) => [ino, size, mtimeNs, ctimeNs].join(),
    () => undefined,
  );
}

function subscribe(uri: Uri, listener: Listener): Disposable {
  const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*'));
  const report = (change: DiskChange) => (changed: Uri) => changed.path === uri.path && listener(change);
  watcher.onDidChange(report('changed'));
  watcher.onDidCreate(report('changed'));
  watcher.onDidDelete(report('deleted'));
  return watcher;
}
