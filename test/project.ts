import { spawnSync, type SpawnSyncOptions, type StdioOptions } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..');

export const ERRORS_ONLY: StdioOptions = ['ignore', 'ignore', 'inherit'];

/** Runs a program in the foreground, without a shell, and throws if it fails. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { error, status, signal } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) throw new Error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} ended with ${signal ?? `status ${status}`}`);
}

/** How to run the npm that started this script. On Windows `npm` itself is a batch file, which would need a shell. */
export function npmCommand(args: string[]): [program: string, args: string[]] {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js') ? [process.execPath, [cli, ...args]] : ['npm', args];
}

export function npm(args: string[], options?: SpawnSyncOptions): void {
  run(...npmCommand(args), options);
}

/** Builds once for this process and all that it starts, which may be reading dist/ side by side. */
export function build(): void {
  if (process.env.APPROX_DIFF_BUILT) return;
  run(process.execPath, ['build.mjs']);
  process.env.APPROX_DIFF_BUILT = '1';
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

const temporaryFolders: string[] = [];
process.once('exit', () => temporaryFolders.forEach(removeFolder));

/** A new folder that lasts until this process exits. The name is short, as VS Code puts sockets below it. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ad-')));
  temporaryFolders.push(folder);
  return folder;
}

/** A signal skips `exit` handlers, which is where servers are stopped and folders removed. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    if (!process.listeners(signal).includes(exitOn)) process.on(signal, exitOn);
  }
}

function exitOn(signal: NodeJS.Signals): void {
  process.exit(128 + constants.signals[signal]);
}

/** Runs a script's main function. A failure becomes its message and exit status 1. */
export function runScript(main: () => void | Promise<void>): void {
  exitOnSignals();
  Promise.resolve()
    .then(main)
    .catch((error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exit(1);
    });
}
