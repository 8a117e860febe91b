import { join } from 'node:path';
import { ERRORS_ONLY, npm, run } from '../project';
import { cachedFolder } from './cache';

const COMMITS = { '0.1.0': 'da7e8d0', '0.2.0': '8e6bf38' };

/** The command line of a release, built from the history with its own libraries. */
export function release(version: keyof typeof COMMITS): string {
  const folder = cachedFolder(`release-${version}`, COMMITS[version], (folder) => {
    const archive = join(folder, 'source.tar');
    run('git', ['archive', '--output', archive, COMMITS[version]]);
    run('tar', ['-xf', archive], { cwd: folder });
    npm(['ci', '--ignore-scripts', '--no-audit'], { cwd: folder, stdio: ERRORS_ONLY });
    run(process.execPath, ['build.mjs'], { cwd: folder });
  });
  return join(folder, 'dist', 'cli.js');
}
