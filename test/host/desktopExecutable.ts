import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * The program to run, given the path that @vscode/test-electron reports for a download. On macOS it reports
 * `Contents/MacOS/Electron`, a name that VS Code has dropped, so the bundle is asked for its own.
 */
export function desktopExecutable(reported: string, platform = process.platform): string {
  if (platform !== 'darwin') return reported;
  const programs = dirname(reported);
  const manifest = join(programs, '..', 'Info.plist');
  const name = /<key>CFBundleExecutable<\/key>\s*<string>(.+?)</.exec(readFileSync(manifest, 'utf8'))?.[1];
  if (!name) throw new Error(`${manifest} names no CFBundleExecutable.`);
  return join(programs, name);
}
