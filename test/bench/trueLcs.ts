// The true LCS of a pair takes long to compute, so it is kept under the hash of the pair, with the method that gave it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT, run } from '../project';
import { runApproxdiff, verify } from './approxdiff';
import { CACHE, cachedFolder, fingerprint } from './cache';
import { indexLines } from './lines';
import type { Pair } from './pairs';

const SOURCE = join(__dirname, 'exact-lcs.cpp');

/** Those that published figures rest on. */
const PUBLISHED = join(__dirname, 'true-lcs.json');
/** All others, in the same form. To publish one, move its entry. */
const CACHED = join(CACHE, 'true-lcs.json');

/** The reference program takes quadratic time: about 20 s here, and hours at ten times as many lines. */
const MAX_REFERENCE_LINES = 1_500_000;

export interface Truth {
  linesA: number;
  linesB: number;
  lcs: number;
}

type Truths = Record<string, Truth & { pair: string; method: string }>;

/** The path of the compiled reference program. */
export function exactLcsProgram(): string {
  const name = process.platform === 'win32' ? 'exact-lcs.exe' : 'exact-lcs';
  const folder = cachedFolder('exact-lcs', fingerprint([SOURCE]), (folder) => {
    run(process.env.CXX ?? 'g++', ['-O2', '-std=c++17', '-o', join(folder, name), SOURCE]);
  });
  return join(folder, name);
}

export function trueLcs(pair: Pair): Truth {
  const hash = fingerprint([pair.a, pair.b]);
  const known = readTruths(PUBLISHED)[hash] ?? readTruths(CACHED)[hash];
  if (known) return known;

  const name = basename(dirname(pair.a));
  console.error(`Solving ${name} exactly`);
  const isLarge = [pair.a, pair.b].some((file) => indexLines(file).length > MAX_REFERENCE_LINES);
  const truth = { pair: name, ...(isLarge ? solveByApproxdiff(pair) : solveByReference(pair)) };
  writeFileSync(CACHED, JSON.stringify({ ...readTruths(CACHED), [hash]: truth }, undefined, 2));
  return truth;
}

function readTruths(file: string): Truths {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

function solveByReference({ a, b }: Pair) {
  const [linesA, linesB, lcs] = execFileSync(exactLcsProgram(), [a, b]).toString().split(' ').map(Number);
  return { linesA, linesB, lcs, method: `exact-lcs.cpp ${fingerprint([SOURCE])}` };
}

/** The alignment is checked against the files. That none is longer rests on our own bound. */
function solveByApproxdiff(pair: Pair) {
  const answer = runApproxdiff(pair, ['--exact']);
  const { linesA, linesB, matched, upperBound } = answer;
  if (matched !== upperBound) throw new Error(`--exact left ${pair.name} open.`);
  verify(pair, answer, { lcs: matched });
  const commit = execFileSync('git', ['describe', '--always', '--dirty'], { cwd: ROOT }).toString().trim();
  return { linesA, linesB, lcs: matched, method: `approxdiff --exact at ${commit}` };
}

/** Matching nothing is perfect when there is nothing to match. */
export function relative(count: number, lcs: number): number {
  return count === lcs ? 1 : count / lcs;
}
