import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../project';
import { runApproxdiff } from './approxdiff';
import { cachedFolder, fingerprint } from './cache';
import type { Pair } from './pairs';

const SOURCE = join(__dirname, 'exact-lcs.cpp');

export interface Truth {
  linesA: number;
  linesB: number;
  lcs: number;
}

/** The path of the compiled reference program. */
export function exactLcsProgram(): string {
  const name = process.platform === 'win32' ? 'exact-lcs.exe' : 'exact-lcs';
  const folder = cachedFolder('exact-lcs', fingerprint([SOURCE]), (folder) => {
    run(process.env.CXX ?? 'g++', ['-O2', '-std=c++17', '-o', join(folder, name), SOURCE]);
  });
  return join(folder, name);
}

/** The reference program's answer. It takes quadratic time, so it is kept under the pair's content. */
export function trueLcs({ a, b }: Pair): Truth {
  const folder = cachedFolder(join('true-lcs', fingerprint([a, b])), fingerprint([SOURCE]), (folder) => {
    writeFileSync(join(folder, 'answer'), execFileSync(exactLcsProgram(), [a, b]));
  });
  const [linesA, linesB, lcs] = readFileSync(join(folder, 'answer'), 'utf8').split(' ').map(Number);
  return { linesA, linesB, lcs };
}

/** Past a million lines the reference program takes hours, so this is the answer of `--exact`, kept beside the pair. */
export function exactLcs(pair: Pair): number {
  const file = join(dirname(pair.a), 'lcs');
  if (!existsSync(file)) {
    console.error(`Solving ${dirname(pair.a)} exactly`);
    writeFileSync(file, String(runApproxdiff(pair, ['--exact']).matched));
  }
  return Number(readFileSync(file, 'utf8'));
}

/** Matching nothing is perfect when there is nothing to match. */
export function relative(count: number, lcs: number): number {
  return count === lcs ? 1 : count / lcs;
}
