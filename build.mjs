// Builds dist/. Usage: node build.mjs [NAME...], where a name is a kernel or a bundle; all of them by default.
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** Each is a folder of src/kernels and becomes dist/NAME.wasm. */
const KERNELS = ['text', 'lcs'];

const forNode = { platform: 'node', target: 'node20', format: 'cjs' };

/** Each becomes dist/NAME.js. */
const BUNDLES = {
  cli: { ...forNode, entry: 'src/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  scanWorker: { ...forNode, entry: 'src/text/scanWorker.ts' },
  iconv: { ...forNode, entry: 'src/text/encodings/iconv.ts' },
  extension: { ...forNode, entry: 'src/extension.ts', external: ['vscode'] },
  comparisonWorker: { ...forNode, entry: 'src/worker/comparisonWorker.ts' },
  alignerWorker: { ...forNode, entry: 'src/worker/alignerWorker.ts' },
  estimateWorker: { ...forNode, entry: 'src/worker/estimateWorker.ts' },
  liveWorker: { ...forNode, entry: 'src/worker/live/liveWorker.ts' },
  orderWorker: { ...forNode, entry: 'src/worker/orderWorker.ts' },
  view: { entry: 'src/view/main.tsx', target: 'chrome122', loader: { '.ttf': 'file' }, assetNames: '[name]' },
};

async function compileKernel(name) {
  const folder = join('src', 'kernels', name);
  const outFile = join('dist', `${name}.wasm`);
  const sources = ['build.mjs', ...readdirSync(folder, { recursive: true }).map((file) => join(folder, file))];
  if (existsSync(outFile) && sources.every((file) => statSync(file).mtimeMs < statSync(outFile).mtimeMs)) return;

  const { main } = await import('assemblyscript/asc');
  const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
  const { error, stderr } = await main([`src/kernels/${name}/index.ts`, '--outFile', outFile, ...flags]);
  if (error) throw new Error(stderr.toString());
}

async function bundle(name) {
  const { entry, ...options } = BUNDLES[name];
  await build({
    entryPoints: { [name]: entry },
    outdir: 'dist',
    bundle: true,
    sourcemap: true,
    logLevel: 'warning',
    ...options,
  });
}

process.chdir(import.meta.dirname);
mkdirSync('dist', { recursive: true });
const names = process.argv.length > 2 ? process.argv.slice(2) : [...KERNELS, ...Object.keys(BUNDLES)];
for (const name of names) await (KERNELS.includes(name) ? compileKernel(name) : bundle(name));
