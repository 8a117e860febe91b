import { stat } from 'node:fs/promises';
import { Disposable, RelativePattern, Uri, workspace } from 'vscode';
import type { DiskChange } from '../../view/protocol';

const POLL_INTERVAL_MILLISECONDS = 1000;

type Listener = (change: DiskChange) => void;

/** Reports when a file may have changed. Await this before reading the file, so that no change is missed. */
export async function watchFile(uri: Uri, listener: Listener): Promise<Disposable> {
  if (uri.scheme === 'file') return poll(uri.fsPath, await stampOf(uri.fsPath), listener);
  // A read-only file system, such as Git's, may report a change whenever anything near the file happens.
  return workspace.fs.isWritableFileSystem(uri.scheme) ? subscribe(uri, listener) : Disposable.from();
}

/** Polls, since VS Code's watcher would miss network drives, excluded folders and the targets of links. */
function poll(path: string, firstStamp: string | undefined, listener: Listener): Disposable {
  let lastStamp = firstStamp;
  let ended = false;
  async function check(): Promise<void> {
    const stamp = await stampOf(path);
    if (ended) return;
    if (stamp !== lastStamp) listener(stamp === undefined ? 'deleted' : 'changed');
    lastStamp = stamp;
    timer.refresh();
  }
  const timer = setTimeout(() => void check(), POLL_INTERVAL_MILLISECONDS);
  return new Disposable(() => {
    ended = true;
    clearTimeout(timer);
  });
}

/** Includes ctime, which reveals a rewrite that keeps the size and restores the modification time. */
function stampOf(path: string): Promise<string | undefined> {
  return stat(path, { bigint: true }).then(
    ({ ino, size, mtimeNs, ctimeNs }) => [ino, size, mtimeNs, ctimeNs].join(),
    () => undefined,
  );
}

function subscribe(uri: Uri, listener: Listener): Disposable {
  const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*'));
  function report({ path }: Uri, change: DiskChange): void {
    if (path === uri.path) listener(change);
  }
  watcher.onDidChange((file) => report(file, 'changed'));
  watcher.onDidCreate((file) => report(file, 'changed'));
  watcher.onDidDelete((file) => report(file, 'deleted'));
  return watcher;
}
