import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { npm, run } from '../project';
import pin from './pin/package.json';

const CACHE = process.env.HOST_CACHE ?? join(tmpdir(), 'vscode-host');
const MODULES = join(CACHE, 'node_modules');
/** code-server needs a newer Node than the project, so it brings its own. */
const NODE_PACKAGE = `node-linux-${process.arch}`;
/** Written last, so that an interrupted installation is done again. */
const STAMP = join(CACHE, 'stamp');

/** The first has no window code, and so is the quickest to install and to start. */
const BROWSERS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** Installs the pinned code-server unless the cache has it, and returns what runs it. */
export function ensureCodeServer(): { node: string; entry: string } {
  if (!isInstalled()) installCodeServer();
  return { node: join(MODULES, NODE_PACKAGE, 'bin/node'), entry: join(MODULES, 'code-server/out/node/entry.js') };
}

function isInstalled(): boolean {
  const pinned: Record<string, string> = { ...pin.dependencies, ...pin.optionalDependencies };
  if (!(NODE_PACKAGE in pinned)) throw new Error(`code-server is not pinned for ${process.arch}. Use a display.`);
  return existsSync(STAMP) && ['code-server', NODE_PACKAGE].every((name) => installedVersion(name) === pinned[name]);
}

function installedVersion(name: string): string | undefined {
  const manifest = join(MODULES, name, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

function installCodeServer(): void {
  console.log(`Installing code-server into ${CACHE}. This takes a minute or two, once.`);
  ensurePrograms(['g++', 'make', 'python3']);
  rmSync(STAMP, { force: true });
  cpSync(join(__dirname, 'pin'), CACHE, { recursive: true });
  const flags = ['--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  npm(['ci', ...flags], { cwd: CACHE });

  // The shipped shrinkwrap lacks tslib, so `npm ci` refuses it. Naming that one leaves the rest locked.
  const cwd = join(MODULES, 'code-server/lib/vscode');
  npm(['install', ...flags, '--no-save', 'tslib@2.9.1'], { cwd });

  // Without spdlog, Output channels stay empty; without the watchdog, every start logs an error.
  const nodeFolder = join(MODULES, NODE_PACKAGE);
  const path = [join(nodeFolder, 'bin'), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH: path, JOBS: 'max', npm_config_nodedir: nodeFolder };
  run('npm', ['rebuild', '--loglevel=error', '@vscode/spdlog', '@vscode/native-watchdog'], { cwd, env });
  writeFileSync(STAMP, '');
}

/** The path of a Chromium, installed if there is none. */
export function ensureChromium(): string {
  const found = process.env.CHROMIUM ?? BROWSERS.map(findProgram).find(Boolean);
  if (found) return found;
  ensurePrograms([BROWSERS[0]]);
  return join('/usr/bin', BROWSERS[0]);
}

function findProgram(name: string): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** Installs the Debian package of each missing program where that needs no password, and otherwise names them. */
function ensurePrograms(programs: string[]): void {
  const missing = programs.filter((program) => !findProgram(program));
  if (missing.length === 0) return;
  if (!findProgram('apt-get') || process.getuid?.() !== 0) {
    throw new Error(`Install ${missing.join(', ')} with your package manager, then run this again.`);
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
}
