// npm run audit [-- FLAG...]: `npm audit` for the libraries that are bundled into dist/, without the build tools.
// All are development dependencies, since a bundle installs none, so `npm audit --omit=dev` would check nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distPath } from '../src/dist';
import { build, npm, runScript, temporaryFolder } from './project';

/** The build heads each bundled library's licence with its name and version. */
const HEADING = /^===== (\S+) (\S+) =====$/gm;

runScript(() => {
  build();
  const headings = readFileSync(distPath('third-party-licenses.txt'), 'utf8').matchAll(HEADING);
  const libraries = Array.from(headings, ([, name, version]) => [name, version]);
  for (const library of libraries) console.log(library.join(' '));

  const manifest = { name: 'bundled', dependencies: Object.fromEntries(libraries) };
  const locked = Object.fromEntries(libraries.map(([name, version]) => [`node_modules/${name}`, { version }]));
  const lock = { name: manifest.name, lockfileVersion: 3, packages: { '': manifest, ...locked } };
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(cwd, 'package-lock.json'), JSON.stringify(lock));
  npm(['audit', `--prefix=${cwd}`, ...process.argv.slice(2)], { cwd });
});
