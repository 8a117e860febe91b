import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { ERRORS_ONLY, exitOnSignals, run } from '../project';
import { ensureCodeServer } from './install';
import { createProfile, installArgs, type Settings } from './profile';

const START_TIMEOUT_MS = 60_000;
const LOG_TAIL_LENGTH = 10_000;

export interface ServerOptions {
  vsix?: string;
  companions?: string[];
  settings?: Settings;
  env?: Record<string, string>;
  /** VS Code offers a terminal, so only a short test run may go without one. */
  password?: string;
  /** By default a free one. */
  port?: string;
  args?: string[];
}

export interface Server {
  /** The address of a window on `folder`. The payload stands in for the desktop's command-line flags. */
  url(folder: string, payload?: Record<string, string>): string;
  /** How a payload names a file. */
  fileUri(path: string): string;
  /** Replaces the user's settings, for the windows that open from now on. */
  useSettings(settings?: Settings): void;
  stop(): void;
}

/** Starts VS Code as a server on loopback. It ends with this process at the latest. */
export async function startCodeServer(options: ServerOptions): Promise<Server> {
  const { vsix, companions = [], settings, env, password, port = '0', args = [] } = options;
  const { node, entry } = ensureCodeServer();
  const profile = createProfile(settings);
  const config = join(profile.folder, 'config.yaml');
  writeFileSync(config, JSON.stringify(password ? { auth: 'password', password } : { auth: 'none' }), { mode: 0o600 });

  const common = [entry, `--config=${config}`, ...profile.args, '--disable-update-check'];
  const home = { HOME: profile.folder, TMPDIR: profile.folder };
  const serverEnv = { PATH: process.env.PATH, LANG: 'C.UTF-8', EXTENSIONS_GALLERY: '{}', ...home, ...env };
  if (vsix) run(node, [...common, ...installArgs([vsix, ...companions])], { env: serverEnv, stdio: ERRORS_ONLY });

  // A process group of its own, so that stopping it takes the extension host and the file watcher along.
  const server = spawn(node, [...common, `--bind-addr=127.0.0.1:${port}`, '--disable-proxy', ...args], {
    env: serverEnv,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = (): void => {
    process.off('exit', stop);
    if (server.pid) killGroup(server.pid);
  };
  process.prependListener('exit', stop);
  exitOnSignals();

  const address = await listeningAddress(server).catch((error: unknown) => {
    stop();
    throw error;
  });
  return {
    url(folder, payload) {
      const query = new URLSearchParams({ folder });
      if (payload) query.set('payload', JSON.stringify(Object.entries(payload)));
      return `http://${address}/?${query}`;
    },
    fileUri: (path) => `vscode-remote://${address}${encodeURI(path)}`,
    useSettings: profile.useSettings,
    stop,
  };
}

function killGroup(leader: number): void {
  try {
    process.kill(-leader, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function listeningAddress(server: ChildProcessByStdio<null, Readable, Readable>): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (data: Buffer): void => {
      log = (log + data).slice(-LOG_TAIL_LENGTH);
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('error', reject);
    server.once('exit', () => reject(new Error(`code-server exited:\n${log}`)));
    setTimeout(() => reject(new Error(`code-server did not start:\n${log}`)), START_TIMEOUT_MS).unref();
  });
}
