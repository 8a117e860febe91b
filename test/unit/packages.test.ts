import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { distPath } from '../../src/dist';
import { ROOT, temporaryFolder } from '../project';

const built = () => readdirSync(distPath(''));

/** The entry point, every built file that it names, and so on. Kernels are named without their ending. */
function neededBy(entry: string) {
  const needed = new Set([entry, 'third-party-licenses.txt']);
  for (const name of needed) {
    if (!/\.(js|css)$/.test(name)) continue;
    const code = readFileSync(distPath(name), 'utf8').replaceAll('\\\n', '');
    const isNamed = (other: string) =>
      other.endsWith('.wasm')
        ? RegExp(String.raw`instantiateKernel\(\s*"${other.replace('.wasm', '')}"`).test(code)
        : other.endsWith('.bytecode')
          ? code.includes('.bytecode`')
          : !other.endsWith('.map') && RegExp(`["/]${other}["?]`).test(code);
    for (const other of built().filter(isNamed)) needed.add(other);
  }
  return [...needed].map((name) => `dist/${name}`).sort();
}

const inDist = (paths: string[]) => paths.filter((path) => path.startsWith('dist/')).sort();

describe('of the built files, only and all that run are in', () => {
  const folder = temporaryFolder();

  // A copy with no scripts, because npm would build again.
  before(() => {
    for (const name of ['dist', '.npmignore', '.vscodeignore'])
      cpSync(join(ROOT, name), join(folder, name), { recursive: true });
    const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  });

  it('the .vsix', async () => {
    const files = await listFiles({ cwd: folder, packageManager: PackageManager.None });
    assert.deepEqual(inDist(files), neededBy('extension.js'));
  });

  it('the npm package', () => {
    const report = JSON.parse(execSync('npm pack --dry-run --json', { cwd: folder, encoding: 'utf8' }));
    const [{ files }] = Object.values<{ files: { path: string }[] }>(report);
    assert.deepEqual(inDist(files.map(({ path }) => path)), neededBy('cli.js'));
  });
});
