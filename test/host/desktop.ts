import { join } from 'node:path';
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron';
import { ROOT, run } from '../project';
import type { ServerOptions } from './codeServer';
import { desktopExecutable } from './desktopExecutable';
import { createProfile, installArgs } from './profile';
import pin from './pin/package.json';

/** code-server 4.x.y is VS Code 1.x.y, so one pin gives every platform the same workbench. */
const VERSION = pin.dependencies['code-server'].replace(/^4\./, '1.');

/** False on Linux with no display, where code-server stands in. `VSCODE_HOST` overrides the choice. */
export function usesDesktop(): boolean {
  const { VSCODE_HOST, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform !== 'linux') return true;
  return VSCODE_HOST ? VSCODE_HOST === 'desktop' : Boolean(DISPLAY || WAYLAND_DISPLAY);
}

export interface Desktop {
  executable: string;
  args: string[];
}

/** Downloads desktop VS Code unless it is cached, and gives it a throwaway profile. */
export async function prepareDesktop({
  vsix,
  companions = [],
  settings,
}: Pick<ServerOptions, 'vsix' | 'companions' | 'settings'>): Promise<Desktop> {
  // VS Code's own terminal and tasks may set this, and it would start our copy as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  const reported = await downloadAndUnzipVSCode({ version: VERSION, cachePath: join(ROOT, '.vscode-test') });
  const executable = desktopExecutable(reported);
  const profile = createProfile(settings);
  if (vsix) runCli(executable, [...profile.args, ...installArgs([vsix, ...companions])]);

  // A downloaded build lacks the root-owned helper that Chromium's sandbox needs on Linux.
  const sandbox = process.platform === 'linux' ? ['--no-sandbox'] : [];
  const quiet = ['--skip-welcome', '--skip-release-notes', '--disable-updates', '--use-inmemory-secretstorage'];
  return { executable, args: [...profile.args, ...sandbox, ...quiet] };
}

function runCli(executable: string, args: string[]): void {
  const cli = resolveCliPathFromVSCodeExecutablePath(executable);
  if (process.platform !== 'win32') return run(cli, args, { env: { ...process.env, DONT_PROMPT_WSL_INSTALL: '1' } });
  // There it is a batch file, which only a shell can run.
  run([cli, ...args].map((word) => `"${word}"`).join(' '), [], { shell: true });
}
