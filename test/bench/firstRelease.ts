import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../project';
import { cachedFolder } from './cache';

const COMMIT = 'da7e8d0';

/** The command line of release 0.1.0, built from the history. */
export function firstRelease(): string {
  const folder = cachedFolder('first-release', COMMIT, (folder) => {
    const archive = join(folder, 'source.tar');
    run('git', ['archive', '--output', archive, COMMIT]);
    run('tar', ['-xf', archive], { cwd: folder });
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    run(process.execPath, ['build.mjs'], { cwd: folder });
  });
  return join(folder, 'dist', 'cli.js');
}
