import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ERRORS_ONLY, npm, ROOT, temporaryFolder } from '../project';
import { cachedFolder, fingerprint } from './cache';
import type { Format } from './corpus/events';
import { CORPUS, generate, GENERATORS } from './corpus/generators';

/** The paths of two files to compare. */
export interface Pair {
  name: string;
  a: string;
  b: string;
}

export interface CorpusOptions {
  lines: number;
  seed: number;
}

export const PAIR_NAMES = [...Object.keys(GENERATORS), 'compiler'];

/** The main corpus. */
export const CORPUS_NAMES = [...Object.keys(CORPUS), 'compiler'];

/** The lines in a generated pair that the targets speak of. */
export const FULL_SIZE = 1_000_000;

const COMPILER_VERSIONS = { a: '5.0.4', b: '5.9.3' };
const LINES_PER_WRITE = 20_000;

/** A pair's files in the cache, made first if need be. */
export function preparePair(name: string, options: CorpusOptions): Pair {
  const folder = name === 'compiler' ? compilerFolder() : generatedFolder(name, options);
  return { name, a: join(folder, 'a'), b: join(folder, 'b') };
}

/** The pair as perfect masks would leave it, which is what answers are judged by. */
export function withoutNoise(pair: Pair, options: CorpusOptions): Pair {
  return pair.name === 'service' ? { ...preparePair('events', options), name: pair.name } : pair;
}

function generatedFolder(name: string, { lines, seed }: CorpusOptions): string {
  const corpus = join(__dirname, 'corpus');
  const sources = [...readdirSync(corpus).map((file) => join(corpus, file)), join(ROOT, 'src', 'support', 'random.ts')];
  return cachedFolder(`${name}-${lines}-${seed}`, fingerprint(sources), (folder) => {
    const { a, b, format, formatB = format } = generate(name, lines, seed);
    writeSymbols(join(folder, 'a'), a, format);
    writeSymbols(join(folder, 'b'), b, formatB);
  });
}

function writeSymbols(file: string, symbols: number[], format: Format): void {
  writeFileSync(file, '');
  for (let at = 0; at < symbols.length; at += LINES_PER_WRITE) {
    const lines = symbols.slice(at, at + LINES_PER_WRITE).map((symbol) => `${format(symbol)}\n`);
    appendFileSync(file, lines.join(''));
  }
}

/** Real code: two releases of the TypeScript compiler, with lines trimmed since its indentation changed. */
function compilerFolder(): string {
  return cachedFolder('compiler', JSON.stringify(COMPILER_VERSIONS), (folder) => {
    for (const [side, version] of Object.entries(COMPILER_VERSIONS)) {
      const prefix = temporaryFolder();
      npm(['install', `typescript@${version}`, `--prefix=${prefix}`, '--ignore-scripts', '--no-audit'], {
        stdio: ERRORS_ONLY,
      });
      const source = readFileSync(join(prefix, 'node_modules', 'typescript', 'lib', 'typescript.js'), 'utf8');
      const trimmed = source.split('\n').map((line) => line.trim());
      writeFileSync(join(folder, side), trimmed.join('\n'));
    }
  });
}
