// Builds dist/. Usage: node build.mjs [NAME...], where a name is a kernel or a bundle; all of them by default.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'esbuild';

/** Each is a folder of src/kernels and becomes dist/NAME.wasm, with these further flags. */
const KERNELS = {
  text: [],
  lcs: ['--enable', 'threads', '--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
};

/** The text kernel imports its keywords from a module that is in no file. It is generated from the log vocabulary. */
const VOCABULARY = join('src', 'logs', 'vocabulary');
const GENERATED_MODULE = join('src', 'kernels', 'text', 'masks', 'vocabulary.ts');

/** Names are kept and lines stay short, so that a stack trace in a bug report can be read. */
const compact = { minifyWhitespace: true, lineLimit: 200 };
const forNode = { platform: 'node', target: 'node20', format: 'cjs', ...compact };

/** A script that src/cli/loadProgram.ts runs by itself, where `import()` is not to be had. */
const AS_FUNCTION = {
  banner: { js: '(function (module, require, __filename, __dirname) {' },
  footer: { js: 'return module.exports; })' },
  supported: { 'dynamic-import': false },
};

/** Each becomes dist/NAME.js. */
const BUNDLES = {
  cli: { ...forNode, entry: 'src/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  program: { ...forNode, ...AS_FUNCTION, entry: 'src/cli/program.ts' },
  scanWorker: { ...forNode, entry: 'src/text/hashing/scanWorker.ts' },
  poolWorker: { ...forNode, entry: 'src/lcs/threads/poolWorker.ts' },
  iconv: { ...forNode, entry: 'src/text/encodings/iconv.ts' },
  unpackers: { ...forNode, entry: 'src/text/packing/unpackers.ts' },
  extension: { ...forNode, entry: 'src/extension.ts', external: ['vscode'] },
  comparisonWorker: { ...forNode, entry: 'src/worker/comparison/comparisonWorker.ts' },
  alignerWorker: { ...forNode, entry: 'src/worker/aligner/alignerWorker.ts' },
  estimateWorker: { ...forNode, entry: 'src/worker/estimate/estimateWorker.ts' },
  liveWorker: { ...forNode, entry: 'src/worker/live/liveWorker.ts' },
  orderWorker: { ...forNode, entry: 'src/worker/order/orderWorker.ts' },
  runsWorker: { ...forNode, entry: 'src/worker/runs/runsWorker.ts' },
  view: { entry: 'src/view/main.tsx', target: 'chrome122', loader: { '.ttf': 'file' }, assetNames: '[name]' },
};

/** The folders of the libraries that end up in dist/. The kernels hold parts of their compiler's standard library. */
const libraries = new Set(['node_modules/assemblyscript']);

async function generateVocabulary() {
  const entryPoints = [join(VOCABULARY, 'kernelModule.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const { kernelModule } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return kernelModule();
}

/** The compiler tries several paths for an import, and takes null for a file that is not there. */
function readKernelSource(file, baseDir) {
  const path = resolve(baseDir, file);
  if (path === resolve(GENERATED_MODULE)) return generateVocabulary();
  return existsSync(path) ? readFileSync(path, 'utf8') : null;
}

function filesIn(folder) {
  return readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
}

async function compileKernel(name) {
  const outFile = join('dist', `${name}.wasm`);
  const sources = [
    'build.mjs',
    ...filesIn(join('src', 'kernels', name)),
    ...(name === 'text' ? filesIn(VOCABULARY) : []),
  ];
  if (existsSync(outFile) && sources.every((file) => statSync(file).mtimeMs < statSync(outFile).mtimeMs)) return;

  const { main } = await import('assemblyscript/asc');
  const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
  const args = [`src/kernels/${name}/index.ts`, '--outFile', outFile, ...flags, ...KERNELS[name]];
  const { error, stderr } = await main(args, { readFile: readKernelSource });
  if (error) throw new Error(stderr.toString());
}

async function bundle(name) {
  const { entry, ...options } = BUNDLES[name];
  const { metafile } = await build({
    entryPoints: { [name]: entry },
    outdir: 'dist',
    bundle: true,
    sourcemap: true,
    logLevel: 'warning',
    metafile: true,
    ...options,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) libraries.add(folder);
  }
  if (name === 'program') writeBytecode();
}

/** V8 would compile each function only at its first call. The flags must be the usual ones again when it is saved. */
function writeBytecode() {
  setFlagsFromString('--no-lazy');
  const script = new Script(readFileSync('dist/program.js', 'utf8'), { filename: 'dist/program.js' });
  setFlagsFromString('--lazy');
  writeFileSync(`dist/program.${process.platform}-${process.arch}.bytecode`, script.createCachedData());
}

function licenseOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0 && !(license && author))
    throw new Error(`${name} is bundled, but names no licence to ship with it`);
  const texts = files.length > 0 ? files.map(read) : [`${license} licence, by ${author.name ?? author}`];
  return [`===== ${name} ${version} =====`, ...texts].join('\n\n');
}

process.chdir(import.meta.dirname);
mkdirSync('dist', { recursive: true });
const isWhole = process.argv.length === 2;
const names = isWhole ? Object.keys({ ...KERNELS, ...BUNDLES }) : process.argv.slice(2);
for (const name of names) await (name in KERNELS ? compileKernel(name) : bundle(name));
if (isWhole) writeFileSync('dist/third-party-licenses.txt', `${[...libraries].sort().map(licenseOf).join('\n\n')}\n`);
