import { Disposable, extensions, workspace, type Event, type Uri } from 'vscode';
import { fileName } from '../session/side';

// The parts of the built-in Git extension's API, version 1, that are used here.
interface GitExtension {
  readonly enabled: boolean;
  getAPI(version: 1): Git;
}

interface Git {
  readonly state: 'uninitialized' | 'initialized';
  readonly onDidChangeState: Event<unknown>;
  readonly onDidOpenRepository: Event<unknown>;
  getRepository(uri: Uri): Repository | null;
  toGitUri(uri: Uri, ref: string): Uri;
}

interface Repository {
  readonly state: { readonly HEAD?: { readonly commit?: string }; readonly onDidChange: Event<void> };
  getCommit(ref: string): Promise<{ readonly hash: string }>;
  getObjectDetails(ref: string, path: string): Promise<unknown>;
}

/** Resolves once Git has looked for repositories. Undefined where Git is missing or switched off. */
async function findGit(): Promise<Git | undefined> {
  const extension = await extensions.getExtension<GitExtension>('vscode.git')?.activate();
  if (!extension?.enabled) return undefined;
  const git = extension.getAPI(1);
  if (git.state !== 'initialized') {
    await new Promise<void>((resolve) => {
      const listener = git.onDidChangeState(() => resolve(void listener.dispose()));
    });
  }
  return git;
}

/** The file as of the commit that HEAD is at now. Rejects with the reason if there is no such version. */
export async function headVersion(uri: Uri): Promise<Uri> {
  const git = await findGit();
  if (!git)
    throw new Error(`${fileName(uri)}: Git is not available${workspace.isTrusted ? '' : ' in Restricted Mode'}`);
  const repository = git.getRepository(uri);
  if (!repository) throw new Error(`${fileName(uri)}: is not in an open Git repository`);
  try {
    const { hash } = await repository.getCommit('HEAD');
    await repository.getObjectDetails(hash, uri.fsPath);
    return git.toGitUri(uri, hash);
  } catch (cause) {
    throw new Error(`${fileName(uri)}: is not in Git HEAD`, { cause });
  }
}

/** Tells when a file's repository opens or its HEAD goes to another commit. */
export function watchHead(uri: Uri, onChange: () => void): Disposable {
  const listeners: Disposable[] = [];
  let repository: Repository | null = null;
  let commit: string | undefined;

  function check(git: Git): void {
    const found = git.getRepository(uri);
    if (found && found !== repository) listeners.push(found.state.onDidChange(() => check(git)));
    const hasChanged = found?.state.HEAD?.commit !== commit;
    [repository, commit] = [found, found?.state.HEAD?.commit];
    if (hasChanged) onChange();
  }

  // A failure is ignored here, since `headVersion` reports it.
  const started = findGit()
    .catch(() => undefined)
    .then((git) => {
      if (!git) return;
      commit = git.getRepository(uri)?.state.HEAD?.commit;
      listeners.push(git.onDidOpenRepository(() => check(git)));
      check(git);
    });
  return new Disposable(() => started.then(() => void Disposable.from(...listeners).dispose()));
}
